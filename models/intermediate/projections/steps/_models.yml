models:
  - name: int_band_rates
    description: The rate of use of each part of an age band. One row per run, band, area given, year, sex and ages.
  - name: int_cohort_steps
    description: >-
      The steps of the methods with ages, as lists over the ages, with the components that `projection_components`
      describes. One row per run, year, area and sex; an area's flows have a row with no sex.
    config: {meta: {empty_without: [int_kernel_runs]}}
  - name: int_projected_population
    description: >-
      A scenario's people, in its own areas and the larger ones that they make up. One row per run, area, year and age
      group.
  - name: int_run_assumptions
    description: The assumptions that the kernel applies, in their order. One row per run and assumption.
  - name: int_total_steps
    description: The steps of the methods that project totals alone. One row per run, area and year.
  - name: int_vision_populations
    description: Their totals and broad age groups. One row per area, variant and year.
  - name: int_mortality_caveats
    description: The words for mortality that is old or a model. One row per run and area that has such.
  - name: int_migrant_ages
    description: >-
      Weights for the migrants of an assumption that names no ages. One row per run, area that it reaches, sex and age.
  - name: int_assumption_strengths
    description: An assumption's strength in each step, from 0 to 1. One row per assumption.
  - name: int_kernel_runs
    description: A run by sex and age, with its outset and its leader. One row per such run.
  - name: int_scenario_ranks
    description: A scenario's place in the order of quoting, and its evidence year. One row per scenario.
  - name: int_empty_bases
    description: An area that a scenario leaves empty though another count has people. One row per run and such area.
  - name: int_quoted_scenarios
    description: The run to quote. One row per area or block that has any.
  - name: int_yearly_totals
    description: A projected area's total. One row per scenario, area and year from the base on.
  - name: int_projected_totals
    description: A scenario's total and broad ages. One row per run, area or block, and year.
  - name: int_vision_baselines
    description: The baseline of an area's vision, and the last year of each detail that IPSS gives. One row per area.
  - name: int_vision_gaps
    description: Pattern 1 beside the later counts. One row per area that has any.
  - name: int_yearly_baselines
    description: >-
      A projected area's total by its own counts, before assumptions. One row per scenario, area and year from the base
      on.
  - name: int_scenario_verdict
    description: It stops the build at any fault in a scenario, an assumption or a goal. One row, if there is none.
  - name: int_goal_requests
    description: A goal with its run, its areas and any fault. One row per row of `population_goals`.
  - name: int_goals
    description: A goal as the kernel takes it. One row per row of `population_goals`.
  - name: int_goal_solutions
    description: >-
      The fertility and migrants that reach a goal, or null where none do. One row per goal and combination.
    config: {meta: {empty_without: [int_goals]}}
  - name: int_graduated_population
    description: >-
      A five-year scenario's people at the single ages that a band needs. One row per run, projected area, year and
      age.
