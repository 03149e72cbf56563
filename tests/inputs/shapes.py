"""One synthetic cube of people, and the many ways in which an office might lay it out."""

import csv
import io
import random
from itertools import groupby, product

from tests.support.estat import workbook

YEARS = (2015, 2020)
AGES = ((0, 14), (15, 39), (40, 64), (65, None))
REGIONS = {"Norra": ("Aspby", "Bjork", "Cedra"), "Sodra": ("Dalby", "Ekholm")}
TOWNS = [town for towns in REGIONS.values() for town in towns]
COUNTRY = "Utopia"
_draw = random.Random(0)
PEOPLE = {key: _draw.randint(300, 40_000) for key in product(TOWNS, YEARS, ("male", "female"), AGES)}

# The title and the names of the area, year, sex and age. Then the sexes, a total, two age groups and a unit.
LANGUAGES = {
    "Population by area, sex and age|Area|Year|Sex|Age":
        "Males|Females|Total|{}-{}|{}+|no.",
    "Population par commune, sexe et âge|Commune|Année|Sexe|Âge":
        "Hommes|Femmes|Ensemble|{} à {} ans|{} ans et plus|Nombre",
    "Población por municipios, sexo y edad|Municipios|Periodo|Sexo|Edad":
        "Hombres|Mujeres|Total|De {} a {} años|{} y más años|Personas",
    "População residente por município|Município|Ano|Sexo|Grupo etário":
        "Homens|Mulheres|Total|{} a {} anos|{} anos ou mais|Pessoas",
    "Popolazione residente per comune|Comune|Anno|Sesso|Età":
        "Maschi|Femmine|Totale|{}-{} anni|{} anni e più|Numero",
    "Bevölkerung nach Gemeinden|Gemeinde|Jahr|Geschlecht|Alter":
        "männlich|weiblich|Insgesamt|{} bis {} Jahre|{} Jahre und älter|Anzahl",
    "Bevolking naar gemeente|Regio's|Perioden|Geslacht|Leeftijd":
        "Mannen|Vrouwen|Totaal|{} tot {end} jaar|{} jaar of ouder|aantal",
    "Folkmängd efter kommun|region|år|kön|ålder":
        "män|kvinnor|totalt|{}-{} år|{}+ år|Antal",
    "Väestö alueittain|Alue|Vuosi|Sukupuoli|Ikä":
        "Miehet|Naiset|Yhteensä|{} - {}|{} -|Lukumäärä",
    "지역별 인구|행정구역|시점|성별|연령":
        "남자|여자|계|{}~{}세|{}세 이상|명",
    "各地区分年龄的人口|省份|年份|性别|年龄":
        "男|女|合计|{}-{}岁|{}岁及以上|人",
    "地域別人口|地域|年|性別|年齢":
        "男|女|総数|{}～{}歳|{}歳以上|人",
    # Ages in words that idou does not have.
    "Population by area|Area|Year|Sex|Vek":
        "Men|Women|Total|{} až {} rokov|{} a viac rokov|Persons",
}  # fmt: skip
AXES = ("area", "year", "sex", "age")


def people(area, year, sex, age):
    towns = TOWNS if area == COUNTRY else REGIONS.get(area, [area])
    return sum(
        count
        for (town, of_year, of_sex, of_age), count in PEOPLE.items()
        if town in towns and of_year == year and sex in (of_sex, "total") and age in (of_age, "total")
    )


class Layout:
    def __init__(self, seed):
        self.draw = draw = random.Random(seed)
        names, words = draw.choice(list(LANGUAGES.items()))
        self.title, *names = names.split("|")
        male, female, self.total, self.closed, self.open, self.unit = words.split("|")
        self.names, self.sexes = dict(zip(AXES, names, strict=True)), {"male": male, "female": female}
        self.values = {
            "area": self._areas(),
            "year": list(YEARS),
            "sex": self._with_total(["male", "female"]),
            "age": self._with_total(list(AGES)),
        }
        axes = draw.sample(AXES, 4)
        # The rows have at least one axis. The others go across, into headings or onto sheets.
        self.places = {axes[0]: "down"} | {axis: draw.choice(["down", "across"]) for axis in axes[1:]}
        if draw.random() < 0.3:
            self.places[axes[1]] = "headings"
        if draw.random() < 0.3 and axes[2] in ("year", "sex"):
            self.places[axes[2]] = "sheets"
        self.is_said_once, self.has_codes, self.has_units = (draw.random() < 0.4 for _ in range(3))
        self.is_workbook = "sheets" in self.places.values() or draw.random() < 0.2
        self.delimiter, self.thousands = draw.choice(
            [(",", ""), (",", ","), (";", ""), (";", " "), ("\t", "")]
        )
        self.has_note, self.has_gaps = draw.random() < 0.5, draw.random() < 0.3

    def _with_total(self, labels):
        return self.draw.choice([labels, ["total", *labels], [*labels, "total"]])

    def _areas(self):
        before = [area for region, towns in REGIONS.items() for area in (region, *towns)]
        after = [area for region, towns in REGIONS.items() for area in (*towns, region)]
        areas = self.draw.choice([TOWNS, before, after, [*TOWNS, *REGIONS]])
        return self.draw.choice([areas, [COUNTRY, *areas], [*areas, COUNTRY]])

    def axes(self, place):
        return [axis for axis in self.places if self.places[axis] == place]

    def label(self, axis, value):
        if value == "total":
            return self.total
        if axis == "age":
            first, last = value
            return self.open.format(first) if last is None else self.closed.format(first, last, end=last + 1)
        return self.sexes.get(value, str(value))

    def _keys(self, place):
        axes = self.axes(place)
        return [dict(zip(axes, values, strict=True)) for values in product(*map(self.values.get, axes))]

    def _labels(self, keys, axis):
        """Each key's label, or only where it or an outer one changes."""
        axes = self.axes(self.places[axis])
        outer = axes[: axes.index(axis) + 1]
        runs = (list(run) for _, run in groupby(keys, lambda key: [key[each] for each in outer]))
        return [
            "" if self.is_said_once and place else self.label(axis, key[axis])
            for run in runs
            for place, key in enumerate(run)
        ]

    def rows(self, sheet):
        down, columns = self._keys("down"), self._keys("across")
        stubs, corner = [], []
        for axis in self.axes("down"):
            labels = self._labels(down, axis)
            if axis == "area" and self.has_codes:
                stubs.append([label and f"X{sum(map(ord, label))}" for label in labels])
                corner.append("Code")
            stubs.append(labels)
            corner.append(self.names[axis])
        header = [self._labels(columns, axis) for axis in self.axes("across")]
        header += [[self.unit] * len(columns)] * (self.has_units or not header)
        named = self.draw.randrange(len(header))
        rows = [[self.title], *[[]] * self.has_gaps]
        rows += [(corner if n == named else [""] * len(corner)) + labels for n, labels in enumerate(header)]
        for heading in self._keys("headings"):
            rows += [[]] * self.has_gaps + [[self.label(*item)] for item in heading.items()]
            for place, key in enumerate(down):
                counts = [people(**sheet, **heading, **key, **column) for column in columns]
                rows.append([*(stub[place] for stub in stubs), *counts])
        return rows + [[], ["Source: synthetic figures, 2024"]] * self.has_note

    def files(self):
        sheets = {
            "".join(self.label(*item) for item in key.items()) or "Table": self.rows(key)
            for key in self._keys("sheets")
        }
        if self.is_workbook:
            return {"table.xlsx": workbook(**sheets)}
        text = io.StringIO()
        cells = (
            [f"{c:,}".replace(",", self.thousands) if isinstance(c, int) else c for c in row]
            for row in sheets["Table"]
        )
        csv.writer(text, delimiter=self.delimiter).writerows(cells)
        return {"table.csv": text.getvalue().encode()}
