using Gvglg.Evaluation.Maps;
using Gvglg.Generators.Sketches;
using Gvglg.Search;

namespace Gvglg.Studio.Sketches;

/// <summary>A playable variation of a sketch.</summary>
/// <param name="Aim">The measure that it was evolved for; null for the whole objective.</param>
internal sealed record SketchSuggestion(Sketch Sketch, MapMeasure? Aim);

/// <summary>
/// Suggests variations as Sentient Sketchbook does: a short FI-2Pop run from the designer's sketch for the objective, and one for each measure.
/// Changes cost a little, so the sketch stays recognisable, and a likeness to an earlier suggestion is infeasible.
/// </summary>
internal sealed class SketchSuggester
{
    /// <summary>A smaller gain in a measure does not show in two decimals.</summary>
    private const double LeastGain = 0.01;

    private const int Population = 20;
    private const int MostEdits = 3;
    private const int FewestEvaluations = 100;
    private const int MostEvaluations = 1200;

    // Of one run, in tiles visited: large sketches get fewer evaluations.
    private const int Work = 12_000_000;

    // What changing every tile would cost, where a measure runs from 0 to 1.
    private const double ChangeCost = 1;
    private const double LossCost = 0.5;
    private const double LeastDifference = 0.05;

    private readonly SketchBrief brief;
    private readonly Sketch start;
    private readonly IReadOnlyList<TileCount> counts;
    private readonly string letters;
    private readonly int[] free;
    private readonly int leastApart;
    private readonly List<Sketch> earlier = [];

    private SketchSuggester(SketchBrief brief)
    {
        (this.brief, start, counts) = (brief, SketchMending.Mend(brief), brief.AllCounts);
        letters = string.Concat(counts.Select(count => count.Letter));
        free = [.. Enumerable.Range(0, start.Tiles.Length).Where(tile => !brief.Locked.Contains(tile))];
        leastApart = Math.Clamp((int)Math.Ceiling(LeastDifference * free.Length), 1, 12);
    }

    /// <summary>The suggestions, each as soon as it is found. An aim that cannot be bettered gives none.</summary>
    /// <exception cref="Vgdl.InputException">The locks leave no playable sketch.</exception>
    public static IEnumerable<SketchSuggestion> Suggest(
        SketchBrief brief, string references, string targets, SketchObjective? objective, int seed, CancellationToken cancellation = default)
    {
        var (suggester, seeds) = (new SketchSuggester(brief), new Random(seed));
        var aims = Enum.GetValues<MapMeasure>().Select(measure => AimAt(measure, brief.Sketch, references, targets));
        foreach (var aim in objective is null ? aims : aims.Prepend(AimAt(objective)))
        {
            var better = suggester.Improve(aim, seeds.Next(), cancellation);
            cancellation.ThrowIfCancellationRequested();
            if (better is not null)
            {
                yield return new SketchSuggestion(better, aim.Measure);
            }
        }
    }

    private static Aim AimAt(SketchObjective objective) => new(
        null, objective.Terms.Count, [.. objective.Terms.Select(term => term.References).Distinct()], (sketch, graph) => (objective.Score(sketch, graph), 0));

    // Without a cost for what the other measures lose, the best balance is that of two bases side by side.
    private static Aim AimAt(MapMeasure measure, Sketch original, string references, string targets)
    {
        MapMeasures Measure(Sketch sketch, TileGraph graph) => new MapAnalysis(graph, sketch.TilesOf(references)).Measure(sketch.TilesOf(targets));
        var before = Measure(original, original.ToGraph());

        // Resource safety and its balance are opposed by definition.
        var isSafety = measure is MapMeasure.Fs or MapMeasure.Bs;
        var others = Array.FindAll(Enum.GetValues<MapMeasure>(), other => other != measure && !(isSafety && other is MapMeasure.Fs or MapMeasure.Bs));
        return new Aim(measure, 1, [references], (sketch, graph) =>
        {
            var after = Measure(sketch, graph);
            return (after[measure], others.Sum(other => Math.Max(0, before[other] - after[other])));
        });
    }

    private Sketch? Improve(Aim aim, int seed, CancellationToken cancellation)
    {
        var toBeat = aim.ValueOf(brief.Sketch) + LeastGain;
        if (free.Length == 0 || toBeat > aim.Most)
        {
            return null;
        }

        var problem = new Problem<Sketch>
        {
            Initial = [start],
            Create = random => Mutate(start, random),
            Mutate = Mutate,
            Evaluate = (sketch, _) => Evaluate(sketch, aim),
        };
        var searches = 1 + aim.References.Sum(references => 2 + start.TilesOf(references).Count);
        var evaluations = Math.Clamp(Work / start.Tiles.Length / searches, FewestEvaluations, MostEvaluations);
        var best = new Fi2Pop<Sketch>(problem) { PopulationSize = Population }
            .Run(new SearchSettings { Seed = seed, Evaluations = evaluations, Threads = 1 }, cancellation).Best;
        if (!best.Score.IsFeasible || aim.ValueOf(best.Genome) < toBeat)
        {
            return null;
        }

        earlier.Add(best.Genome);
        return best.Genome;
    }

    private Score Evaluate(Sketch sketch, Aim aim)
    {
        var graph = sketch.ToGraph();
        var likeness = earlier.Sum(other => Math.Max(0, leastApart - sketch.TilesUnlike(other))) / (double)leastApart;
        var violation = graph.Disconnection(sketch.TilesOf(letters)) + likeness;
        if (violation > 0)
        {
            return Score.Infeasible(violation);
        }

        var (value, loss) = aim.Rate(sketch, graph);
        return value - LossCost * loss - ChangeCost * sketch.TilesUnlike(start) / sketch.Tiles.Length;
    }

    /// <summary>A few edits of unlocked tiles, none of which breaks a count.</summary>
    private Sketch Mutate(Sketch sketch, Random random)
    {
        var tiles = sketch.Tiles.ToCharArray();
        for (var edits = random.Next(MostEdits) + 1; edits > 0; edits--)
        {
            var place = free[random.Next(free.Length)];
            switch (random.Next(6))
            {
                case 0 or 1:
                    MoveSpecial(tiles, place, random);
                    break;
                case 2 when counts.Count > 0:
                    AddOrDrop(tiles, place, counts[random.Next(counts.Count)]);
                    break;
                default:
                    Stroke(tiles, place, random);
                    break;
            }
        }

        return new Sketch(sketch.Width, new string(tiles));
    }

    private void MoveSpecial(char[] tiles, int place, Random random)
    {
        if (Array.FindAll(free, tile => Sketch.IsSpecial(tiles[tile])) is [_, ..] movable)
        {
            var from = movable[random.Next(movable.Length)];
            (tiles[from], tiles[place]) = (Sketch.IsSpecial(tiles[place]) ? tiles[place] : Sketch.Empty, tiles[from]);
        }
    }

    private static void AddOrDrop(char[] tiles, int place, TileCount count)
    {
        var present = tiles.AsSpan().Count(count.Letter);
        tiles[place] = tiles[place] == count.Letter && present > count.Minimum ? Sketch.Empty
            : tiles[place] == Sketch.Empty && present < count.Maximum ? count.Letter
            : tiles[place];
    }

    /// <summary>Builds or clears a straight wall, which looks more drawn than scattered tiles do.</summary>
    private void Stroke(char[] tiles, int place, Random random)
    {
        var paint = tiles[place] == Sketch.Impassable ? Sketch.Empty : Sketch.Impassable;
        var (y, x) = Math.DivRem(place, start.Width);
        var (step, room) = random.Next(2) == 0 ? (1, start.Width - x) : (start.Width, start.Height - y);
        var length = Math.Min(room, 1 + random.Next(1 + Math.Max(start.Width, start.Height) / 3));
        foreach (var tile in Enumerable.Range(0, length).Select(along => place + along * step))
        {
            tiles[tile] = Sketch.IsSpecial(tiles[tile]) || brief.Locked.Contains(tile) ? tiles[tile] : paint;
        }
    }

    /// <param name="References">The sets of reference tiles that rating analyses.</param>
    /// <param name="Rate">The value to raise, and what is lost elsewhere.</param>
    private sealed record Aim(MapMeasure? Measure, double Most, string[] References, Func<Sketch, TileGraph, (double Value, double Loss)> Rate)
    {
        public double ValueOf(Sketch sketch) => Rate(sketch, sketch.ToGraph()).Value;
    }
}
