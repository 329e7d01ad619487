using Gvglg.Evaluation.Maps;
using Gvglg.Generators.Sketches;

namespace Gvglg.Studio.Sketches;

/// <summary>A designer's sketch, and what any change to it must respect. It is playable when the counts are met and all special tiles are connected.</summary>
/// <param name="Locked">The tiles that stay as they are.</param>
/// <param name="Counts">How many tiles some letters should have. Other letters keep the number that they have.</param>
internal sealed record SketchBrief(Sketch Sketch, IReadOnlySet<int> Locked, IReadOnlyList<TileCount> Counts)
{
    /// <summary>A count for every letter that is wanted or present.</summary>
    public IReadOnlyList<TileCount> AllCounts =>
    [
        .. Counts,
        .. Sketch.Tiles.Where(tile => Sketch.IsSpecial(tile) && Counts.All(count => count.Letter != tile))
            .CountBy(tile => tile).Select(present => new TileCount(present.Key, present.Value, present.Value)),
    ];

    /// <summary>The parts of a sketch that have special tiles and no way to each other, that with the most of them first.</summary>
    public static List<int[]> RegionsOf(Sketch sketch) =>
    [
        .. sketch.ToGraph().Regions(sketch.TilesOf(sketch.Letters))
            .OrderByDescending(region => (region.Count(tile => Sketch.IsSpecial(sketch.Tiles[tile])), region.Length)),
    ];

    /// <summary>Why the sketch is not playable, in sentences. Empty if it is.</summary>
    public IEnumerable<string> Faults()
    {
        foreach (var count in Counts)
        {
            var present = Sketch.Tiles.AsSpan().Count(count.Letter);
            if (present < count.Minimum || present > count.Maximum)
            {
                var wanted = count.Minimum == count.Maximum ? $"{count.Minimum}" : $"{count.Minimum} to {count.Maximum}";
                yield return $"It needs {wanted} of {count.Letter}, and has {present}.";
            }
        }

        var stranded = RegionsOf(Sketch).Skip(1).SelectMany(region => region).Select(tile => Sketch.Tiles[tile]).Where(Sketch.IsSpecial).Order().ToList();
        if (stranded.Count > 0)
        {
            string[] kinds = [.. stranded.CountBy(letter => letter).Select(kind => $"{kind.Value} {kind.Key}")];
            yield return $"Walls cut {(kinds.Length > 1 ? $"{string.Join(", ", kinds[..^1])} and " : "")}{kinds[^1]} off from the rest.";
        }
    }
}
