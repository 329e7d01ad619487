using Gvglg.Search.Running;

namespace Gvglg.Search;

/// <summary>One side of a MAP-Elites grid: a feature's range in equal bins. Values outside it count to the nearest bin.</summary>
/// <param name="Minimum">Where the first bin begins.</param>
/// <param name="Maximum">Where the last bin ends.</param>
/// <param name="Bins">How many there are.</param>
public readonly record struct FeatureAxis(double Minimum, double Maximum, int Bins)
{
    /// <summary>The bin of a value, from 0.</summary>
    public int BinOf(double value) => (int)Math.Clamp(Math.Floor((value - Minimum) / (Maximum - Minimum) * Bins), 0, Bins - 1);
}

/// <summary>
/// MAP-Elites: keeps the best genome in each cell of a grid over <see cref="Score.Features"/>, and breeds from all of them, so it ends with many good
/// genomes that are unlike each other. Infeasible genomes hold a cell until a better one comes; those without features share one extra cell.
/// </summary>
public sealed class MapElites<TGenome>(Problem<TGenome> problem, params IReadOnlyList<FeatureAxis> axes) : IOptimiser<TGenome>
{
    /// <summary>The genomes created at the start.</summary>
    public int InitialSize { get; init; } = 100;

    /// <summary>The children of each generation.</summary>
    public int BatchSize { get; init; } = 32;

    /// <inheritdoc/>
    public SearchResult<TGenome> Run(SearchSettings settings, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(InitialSize, 1);
        ArgumentOutOfRangeException.ThrowIfLessThan(BatchSize, 1);
        if (axes.Count == 0 || axes.Any(axis => axis.Bins < 1 || !(axis.Minimum < axis.Maximum)))
        {
            throw new ArgumentException("MAP-Elites needs axes, each with at least one bin and a minimum below its maximum.");
        }

        using var run = new SearchRun<TGenome>(problem.Evaluate, settings, cancellation);
        List<Candidate<TGenome>> elites = [];
        Dictionary<long, int> eliteOfCell = [];
        for (var batch = run.Populate(problem, InitialSize, problem.Initial); ; batch = run.BreedAtRandom(problem, BatchSize, elites))
        {
            foreach (var candidate in batch)
            {
                var cell = CellOf(candidate.Score);
                if (eliteOfCell.TryAdd(cell, elites.Count))
                {
                    elites.Add(candidate);
                }
                else if (!elites[eliteOfCell[cell]].Score.IsBetterThan(candidate.Score))
                {
                    elites[eliteOfCell[cell]] = candidate;
                }
            }

            run.Record(batch);
            if (!run.Continues)
            {
                return run.Finish(elites);
            }
        }
    }

    private long CellOf(Score score)
    {
        if (score is { IsFeasible: false, Features: null })
        {
            return -1;
        }

        if (score.Features?.Count != axes.Count)
        {
            throw new InvalidOperationException($"MAP-Elites needs {axes.Count} features in each feasible score, one for each axis.");
        }

        long cell = 0;
        for (var i = 0; i < axes.Count; i++)
        {
            cell = checked(cell * axes[i].Bins + axes[i].BinOf(score.Features[i]));
        }

        return cell;
    }
}
