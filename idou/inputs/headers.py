"""Headers of several rows."""


def stacked_labels(rows: list[list[str]], columns: list[int]) -> dict[int, list[str]]:
    """Each column's labels, top first. A label spans the blanks to its right, within the label above it."""
    stacks: dict[int, list[str]] = {}
    before = [""] * len(rows)
    for column in columns:
        labels, is_new_group = [], not any(row[column] for row in rows)
        for row, left in zip(rows, before, strict=True):
            label = row[column] or ("" if is_new_group else left)
            is_new_group |= label != left
            labels.append(label)
        stacks[column] = [label for label in dict.fromkeys(labels) if label]
        before = labels
    return stacks
