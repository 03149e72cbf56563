"""A synthetic JSON-stat dataset: 12 people in Nord and 34 in Syd."""


def json_stat(unit=None, **entries):
    contents = {"label": {"P": "Population"}} | ({"unit": {"P": unit}} if unit else {})
    return {
        "version": "2.0",
        "class": "dataset",
        "label": "Population by region",
        "id": ["region", "year", "contents"],
        "size": [2, 1, 1],
        "dimension": {
            "region": {"category": {"index": {"Syd": "1", "Nord": "0"}}},
            "year": {"category": {"index": ["2020"]}},
            "contents": {"category": contents},
        },
        "value": [12, 34],
    } | entries
