{#
    Settings are dbt vars. Each subject declares its own in a macro <subject>_settings: a default, and
    either `choices`, or a range `from` and `to` (with `whole` for integers). A list's items are each checked.
#}
{% macro declared_settings() %}
    {% set declared = {} %}
    {% for subject in [
        core_settings(), indicator_settings(), net_migration_settings(), estimate_settings(),
        projection_settings(),
    ] %}
        {% do declared.update(subject) %}
    {% endfor %}
    {{ return(declared) }}
{% endmacro %}


{% macro setting(name) %}
    {{ return(var(name, declared_settings()[name].default)) }}
{% endmacro %}


{% macro check_settings() %}
    {% set faults = [] %}
    {% for name, rule in declared_settings().items() %}
        {% set value = var(name, rule.default) %}
        {% set is_list = rule.default is sequence and rule.default is not string %}
        {% set fits_shape = is_list == (value is sequence and value is not string) %}
        {% for item in (value if is_list and fits_shape else [value]) %}
            {% if 'choices' in rule %}
                {% if item not in rule.choices or not fits_shape %}
                    {% do faults.append(name ~ ' is ' ~ value ~ '. Choose from: ' ~ rule.choices | join(', ')) %}
                {% endif %}
            {% elif not fits_shape or item is not number or item is boolean
                or not rule['from'] <= item <= rule.to or (rule.whole and item is not integer) %}
                {% do faults.append(name ~ ' is ' ~ value ~ '. Give ' ~ ('a list, each item ' if is_list else '')
                    ~ ('a whole number' if rule.whole else 'a number') ~ ' from ' ~ rule['from'] ~ ' to ' ~ rule.to) %}
            {% endif %}
        {% endfor %}
    {% endfor %}
    {% if faults %}
        {% do exceptions.raise_compiler_error('The setting ' ~ faults | unique | join('.\nThe setting ') ~ '.') %}
    {% endif %}
    {% for name in invocation_args_dict.vars if name not in declared_settings() %}
        {% do exceptions.warn('idou has no setting ' ~ name ~ '. It has: ' ~ declared_settings() | join(', ') ~ '.') %}
    {% endfor %}
{% endmacro %}
