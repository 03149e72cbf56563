"""The user's files, into `raw`. A cell passes each stage once, and a stage imports only those before.

words/        how numbers, ages, dates and labels are written
spec/         the input tables, the side file, and the form of what is known of an office
formats/      bytes -> sheets of text, or a cube where the format has one
shape/        sheet -> blocks: a header, and the rows under it
sums.py       which labels are sums of others
roles/        block or cube -> cubes whose axes are input columns
meaning/      cube -> typed rows of input tables
offices/      what is known of each publisher, as data
reader.py     one file through the stages above
settle/       all files together: repeats, priorities, area codes, boundary changes
loader.py     all of that, for a workspace
questions.py  what a side file could say to settle a problem; preview.py shows the result
frames.py     data frames, as files
"""
