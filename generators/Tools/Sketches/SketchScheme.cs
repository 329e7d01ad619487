using Gvglg.Evaluation.Maps;
using Gvglg.Vgdl;

namespace Gvglg.Generators.Sketches;

/// <summary>What is to be evolved: the size of the sketch, its special tiles, and what to maximise.</summary>
/// <param name="Width">Columns.</param>
/// <param name="Height">Rows.</param>
/// <param name="Tiles">The special tiles, each letter once.</param>
/// <param name="Objective">What to maximise.</param>
public sealed record SketchScheme(int Width, int Height, IReadOnlyList<TileCount> Tiles, SketchObjective Objective)
{
    /// <summary>The most rows or columns of an evolved sketch.</summary>
    public static int MaxSide => 64;

    /// <summary>The most special tiles of an evolved sketch.</summary>
    public static int MaxSpecialTiles => 200;

    /// <summary>The letters of the special tiles.</summary>
    public string Letters => string.Concat(Tiles.Select(count => count.Letter));

    /// <summary>The letters of the reference and target tiles to report on: those of the objective, or else the first two kinds of tile.</summary>
    public (string References, string Targets) Sets =>
        Objective.Terms.FirstOrDefault(each => each.Targets.Length > 0 && !(each.References + each.Targets).Except(Letters).Any()) is { } term
            ? (term.References, term.Targets)
            : ($"{Tiles[0].Letter}", $"{Tiles[Math.Min(1, Tiles.Count - 1)].Letter}");

    /// <summary>Throws an <see cref="InputException"/> if no sketch has that size and those tiles.</summary>
    public static void CheckRoom(int width, int height, IReadOnlyList<TileCount> tiles)
    {
        if (Math.Min(width, height) < 1 || Math.Max(width, height) > MaxSide)
        {
            throw new InputException($"An evolved sketch has 1 to {MaxSide} tiles a side, so it cannot be {width} by {height}.");
        }

        foreach (var count in tiles)
        {
            if (!Sketch.IsSpecial(count.Letter) || count.Minimum < 0 || count.Minimum > count.Maximum
                || tiles.Count(other => other.Letter == count.Letter) > 1)
            {
                throw new InputException($"The tile count {count} is wrong: each letter may be counted once, with the smaller number first.");
            }
        }

        long fewest = tiles.Sum(count => (long)count.Minimum), most = tiles.Sum(count => (long)count.Maximum);
        if (fewest > width * height || most > MaxSpecialTiles)
        {
            throw new InputException(most > MaxSpecialTiles
                ? $"An evolved sketch has {MaxSpecialTiles} special tiles at most, and {string.Join(',', tiles)} allows {most}."
                : $"{fewest} special tiles do not fit on {width} by {height}.");
        }
    }

    /// <summary>Throws an <see cref="InputException"/> if no sketch fits the scheme, or an objective names tiles that it lacks.</summary>
    internal void Check(IEnumerable<SketchObjective> objectives)
    {
        CheckRoom(Width, Height, Tiles);
        foreach (var term in objectives.SelectMany(objective => objective.Terms))
        {
            if ((term.References + term.Targets).FirstOrDefault(letter => !Letters.Contains(letter)) is var missing and not '\0')
            {
                throw new InputException($"{term} needs tiles {missing}, but the sketch has only {string.Join(',', Tiles)}.");
            }
        }
    }
}
