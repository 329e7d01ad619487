using Gvglg.Evaluation.Maps;
using Gvglg.Generators.Sketches;
using Gvglg.Vgdl;

namespace Gvglg.Studio.Sketches;

/// <summary>The scheme as the user typed it, in the words of <c>gvglg sketch</c>. The counts and the objective may be blank.</summary>
internal sealed record SchemeText(string References, string Targets, string Counts, string Objective)
{
    public const int Longest = 120;

    public static SchemeText Of(SketchScheme scheme) =>
        new(scheme.Sets.References, scheme.Sets.Targets, string.Join(',', scheme.Tiles), scheme.Objective.ToString());
}

/// <param name="Explorer">The index of the reference tile whose exploration is shown.</param>
internal sealed record SketchRequest(string[] Rows, int[] Locks, SchemeText Scheme, int Explorer = 0, int Seed = 0)
{
    public static Sketch Parse(string text, string source = "sketch")
    {
        var sketch = Sketch.Parse(text, source);
        var specials = sketch.Tiles.Count(Sketch.IsSpecial);
        return Math.Max(sketch.Width, sketch.Height) <= SketchScheme.MaxSide && specials <= SketchScheme.MaxSpecialTiles
            ? sketch
            : throw new InputException(
                $"The studio takes sketches of up to {SketchScheme.MaxSide} tiles a side and {SketchScheme.MaxSpecialTiles} special tiles. "
                + $"This has {sketch.Width} by {sketch.Height}, and {specials}. 'gvglg sketch score' takes larger ones.");
    }

    /// <exception cref="InputException">A part is malformed or too large.</exception>
    public SketchTask Read()
    {
        if (new[] { Scheme.References, Scheme.Targets, Scheme.Counts, Scheme.Objective }.Any(text => text.Length > SchemeText.Longest))
        {
            throw new InputException($"Each part of the scheme may have {SchemeText.Longest} characters.");
        }

        var sketch = Parse(string.Join('\n', Rows));
        var (references, targets) = (LettersOf(Scheme.References, "reference"), LettersOf(Scheme.Targets, "target"));
        var objective = string.IsNullOrWhiteSpace(Scheme.Objective) ? null : SketchObjective.Parse(Scheme.Objective, references, targets);
        var counts = string.IsNullOrWhiteSpace(Scheme.Counts) ? [] : TileCount.ParseList(Scheme.Counts);
        var brief = new SketchBrief(sketch, Locks.ToHashSet(), WithAReference(counts, sketch, references));
        SketchScheme.CheckRoom(sketch.Width, sketch.Height, brief.AllCounts);
        return new SketchTask(brief, references, targets, objective);
    }

    /// <summary>A sketch without a reference tile has nothing to play from, so it needs the first.</summary>
    private static IReadOnlyList<TileCount> WithAReference(
        IReadOnlyList<TileCount> counts, Sketch sketch, string references)
    {
        var isDemanded = counts.Any(count => count.Minimum > 0 && references.Contains(count.Letter));
        if (isDemanded || sketch.TilesOf(references).Count > 0)
        {
            return counts;
        }

        var most = counts.FirstOrDefault(count => count.Letter == references[0]).Maximum;
        return [.. counts.Where(count => count.Letter != references[0]), new(references[0], 1, Math.Max(1, most))];
    }

    private static string LettersOf(string text, string role) => text.Replace(",", "").Replace(" ", "") is [_, ..] letters && letters.All(Sketch.IsSpecial)
        ? letters
        : throw new InputException($"The {role} tiles must be one or more letters, such as B or XE.");
}

/// <summary>A sketch, and how sketches are to be judged.</summary>
internal sealed record SketchTask(SketchBrief Brief, string References, string Targets, SketchObjective? Objective)
{
    public SketchReport ReportOn(Sketch sketch) => new(sketch, sketch.ToGraph(), References, Targets);
}
