namespace Gvglg.Search;

/// <summary>What a run found.</summary>
/// <param name="Best">The best genome. If the run was stopped before any evaluation ended, it is the first genome, infeasible and with no samples.</param>
/// <param name="Population">The last population, best first. NSGA-II and SMS-EMOA give their Pareto front, MAP-Elites one elite for each filled cell.</param>
/// <param name="History">Each change of the best score, for plots of convergence.</param>
/// <param name="Generations">Generations made, the initial population included.</param>
/// <param name="Evaluations">Evaluations made, repeats included.</param>
public sealed record SearchResult<TGenome>(
    Candidate<TGenome> Best, IReadOnlyList<Candidate<TGenome>> Population, IReadOnlyList<Improvement> History, int Generations, long Evaluations);

/// <summary>A genome with its score.</summary>
/// <param name="Genome">What was evaluated.</param>
/// <param name="Score">Its score, over all samples.</param>
/// <param name="Samples">How many evaluations the score rests on.</param>
public sealed record Candidate<TGenome>(TGenome Genome, Score Score, int Samples = 1);

/// <summary>The best score of a run once it had made so many evaluations.</summary>
public readonly record struct Improvement(long Evaluations, Score Score);
