"""A town's estimate is its census times its register's growth, whatever its recorded components miss."""

from pytest import approx

FILES = {
    "areas.csv": "area,level,parent\nP,province,\nA,town,P\nB,town,P",
    "population.csv": """
        area,year,kind,count
        A,2020,census,900
        B,2020,census,500
        A,2020,register,1000
        A,2021,register,950
        A,2022,register,960
    """,
    "births.csv": [{"area": area, "year": year, "count": 10} for area in "AB" for year in range(2020, 2024)],
    "deaths.csv": [{"area": area, "year": year, "count": 20} for area in "AB" for year in range(2020, 2024)],
    "moves.csv": [
        {"area": area, "year": year, "in_migrants": 30, "out_migrants": 35}
        for area in "AB"
        for year in range(2020, 2024)
    ],
}


def test_what_the_components_miss_is_within_the_net_moves(compiled):
    built = compiled(FILES)
    query = """
        select year, [population, net_migrants, in_migrants, out_migrants, unrecorded_migrants]
        from population_estimate_totals where area = ? and nationality = 'total' and sex = 'total'
    """
    town = built.mapping(query, "A")
    assert town[2021] == approx([855, -35, 30, 65, -30])
    assert town[2022] == approx([864, 19, 54, 35, 24])
    # After the register's last count, and in a town with none, the components stand alone.
    assert town[2023] == [approx(849), -5, 30, 35, None]
    assert built.mapping(query, "B")[2022][0] == approx(470)
    assert built.mapping(query, "P")[2022][0] == approx(864 + 470)
