using Gvglg.Evaluation.Maps;
using Gvglg.Search;

namespace Gvglg.Generators.Sketches;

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
        var aims = Enum.GetValues<MapMeasure>().Select(measure => ((MapMeasure?)measure, SketchObjective.Parse(NameOf(measure), references, targets)));
        foreach (var (aim, sum) in objective is null ? aims : aims.Prepend((null, objective)))
        {
            var better = suggester.Improve(sum, seeds.Next(), cancellation);
            cancellation.ThrowIfCancellationRequested();
            if (better is not null)
            {
                yield return new SketchSuggestion(better, aim);
            }
        }
    }

    /// <summary>How many tiles differ between two sketches of one size.</summary>
    public static int Difference(Sketch first, Sketch second)
    {
        var different = 0;
        for (var tile = 0; tile < first.Tiles.Length; tile++)
        {
            different += first.Tiles[tile] == second.Tiles[tile] ? 0 : 1;
        }

        return different;
    }

    private static string NameOf(MapMeasure measure) => measure.ToString().ToLowerInvariant();

    private Sketch? Improve(SketchObjective objective, int seed, CancellationToken cancellation)
    {
        var toBeat = objective.Score(brief.Sketch) + LeastGain;
        if (free.Length == 0 || toBeat > objective.Terms.Count)
        {
            return null;
        }

        var problem = new Problem<Sketch>
        {
            Initial = [start],
            Create = random => Mutate(start, random),
            Mutate = Mutate,
            Evaluate = (sketch, _) => Evaluate(sketch, objective),
        };
        var searches = 1 + objective.Terms.Select(term => term.References).Distinct().Sum(references => 2 + start.TilesOf(references).Count);
        var evaluations = Math.Clamp(Work / start.Tiles.Length / searches, FewestEvaluations, MostEvaluations);
        var best = new Fi2Pop<Sketch>(problem) { PopulationSize = Population }
            .Run(new SearchSettings { Seed = seed, Evaluations = evaluations, Threads = 1 }, cancellation).Best;
        if (!best.Score.IsFeasible || objective.Score(best.Genome) < toBeat)
        {
            return null;
        }

        earlier.Add(best.Genome);
        return best.Genome;
    }

    private Score Evaluate(Sketch sketch, SketchObjective objective)
    {
        var graph = sketch.ToGraph();
        var likeness = earlier.Sum(other => Math.Max(0, leastApart - Difference(sketch, other))) / (double)leastApart;
        var violation = graph.Disconnection(sketch.TilesOf(letters)) + likeness;
        return violation > 0
            ? Score.Infeasible(violation)
            : objective.Score(sketch, graph) - ChangeCost * Difference(sketch, start) / sketch.Tiles.Length;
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
}
