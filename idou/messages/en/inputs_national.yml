inputs.layout: "{layout:word}"
inputs.layout_of_survey: "{layout:word} ({survey:word})"
inputs.provisional_figures: >-
  {source:input} marks figures of {years:list} as provisional (速報). They will be revised, and provisional births and
  deaths may also count foreigners. Add the final figures when they appear, or delete those rows.

word.tidy: tidy
word.wide: wide
word.matrix: matrix
word.unnamed statistics: unnamed statistics
word.e-Stat download: e-Stat download
word.e-Stat long CSV: e-Stat long CSV
word.e-Stat API JSON: e-Stat API JSON
word.older e-Stat download: older e-Stat download
word.e-Stat download without its heading: e-Stat download without its heading
word.census with unknowns imputed: census with unknowns imputed
word.census time series: census time series
word.census time series by sex: census time series by sex
word.census time series in three age groups: census time series in three age groups
word.census time series in three age groups, with unknowns imputed: census time series in three age groups, with unknowns imputed
word.census of small areas: census of small areas
word.census workbook: census workbook
word.census small areas: census small areas
word.SSDSE: SSDSE
word.System of Social and Demographic Statistics: System of Social and Demographic Statistics
word.Statistics Dashboard: Statistics Dashboard
word.dashboard download: dashboard download
word.Population Estimates: Population Estimates
word.Population Estimates workbook: Population Estimates workbook
word.IPSS national projection: IPSS national projection
word.IPSS regional projection: IPSS regional projection
word.IPSS regional projection in brief: IPSS regional projection in brief
word.IPSS regional projection of age shares: "IPSS regional projection of age shares"
word.IPSS regional projection of ages 75 and over: IPSS regional projection of ages 75 and over
word.IPSS national results: IPSS national results
word.IPSS regional results: IPSS regional results
word.IPSS regional summary: IPSS regional summary
word.Report on Internal Migration: Report on Internal Migration
word.long series of the Report on Internal Migration: long series of the Report on Internal Migration
word.Report matrix: Report matrix
word.Report workbook: Report workbook
word.Vital Statistics: Vital Statistics
word.Vital Statistics file: Vital Statistics file
word.total fertility rates of the Vital Statistics: total fertility rates of the Vital Statistics
word.Historical Statistics of Japan: Historical Statistics of Japan
word.Historical Statistics table: Historical Statistics table
word.resident register: resident register
word.register workbook: register workbook
