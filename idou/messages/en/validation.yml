# These follow the name of the file.
validation.not_yaml: "is not valid YAML ({cause}). Write lines like `name: value`."
validation.unreadable: "is not valid YAML ({cause}). Write lines like `name: value`, in UTF-8."
validation.not_a_mapping: "is not a list of settings. Write lines like `name: value`, with a space after each colon."
validation.given_twice: "{key} is given twice. Keep one of them."
validation.unknown_key: "{key} is not a setting of {subject}. Write {meant:all}."
validation.bad_entry: "{key} {fault}"
validation.bad_value: "{key} {value:quoted} {fault}"

# These follow a key and its value.
validation.missing: is missing. Add it.
validation.choice: "is not a known value. Write one of: {choices}."
validation.at_least: is too small. Write {limit} or more.
validation.at_most: is too large. Write {limit} or less.
validation.pairs: "needs pairs. Write them like {{name: value, other: value}}."
validation.list: needs a list. Write it like [one, other].
validation.single: needs a single value. Write it after the colon.
validation.whole: is not a whole number. Write one in digits.
validation.number: is not a number. Write one in digits.
validation.other: is not valid ({cause}). Correct it.
