using System.Globalization;
using System.Text.RegularExpressions;
using Gvglg.Evaluation.Maps;
using Gvglg.Vgdl;

namespace Gvglg.Generators.Sketches;

/// <summary>How many tiles of one letter a sketch may have.</summary>
/// <param name="Letter">The tile.</param>
/// <param name="Minimum">The fewest.</param>
/// <param name="Maximum">The most.</param>
public readonly partial record struct TileCount(char Letter, int Minimum, int Maximum)
{
    /// <summary>Reads a list such as <c>B=2,R=4-10</c>.</summary>
    public static IReadOnlyList<TileCount> ParseList(string text) => [.. text.Split(',').Select(Parse)];

    /// <summary>One item of the list that <see cref="ParseList"/> reads.</summary>
    public override string ToString() => Minimum == Maximum ? $"{Letter}={Minimum}" : $"{Letter}={Minimum}-{Maximum}";

    private static TileCount Parse(string text)
    {
        var match = Pattern().Match(text.Trim());
        if (!match.Success)
        {
            throw new InputException($"'{text}' is not a tile count. Write a letter and a number or a range, as in B=2,R=4-10.");
        }

        int Number(int group) => int.Parse(match.Groups[group].Value, CultureInfo.InvariantCulture);
        return new TileCount(match.Groups[1].Value[0], Number(2), Number(match.Groups[3].Success ? 3 : 2));
    }

    [GeneratedRegex("^([A-Za-z])=([0-9]{1,6})(?:-([0-9]{1,6}))?$")]
    private static partial Regex Pattern();
}

/// <summary>What is to be evolved: the size of the sketch, its special tiles, and what to maximise.</summary>
/// <param name="Width">Columns.</param>
/// <param name="Height">Rows.</param>
/// <param name="Tiles">The special tiles, each letter once.</param>
/// <param name="Objective">What to maximise.</param>
public sealed record SketchScheme(int Width, int Height, IReadOnlyList<TileCount> Tiles, SketchObjective Objective)
{
    /// <summary>The most rows or columns of an evolved sketch.</summary>
    internal const int MaxSide = 64;

    /// <summary>The most special tiles of an evolved sketch.</summary>
    internal const int MaxSpecialTiles = 200;

    /// <summary>The letters of the special tiles.</summary>
    public string Letters => string.Concat(Tiles.Select(count => count.Letter));

    /// <summary>The letters of the reference and target tiles to report on: those of the objective, or else the first two kinds of tile.</summary>
    internal (string References, string Targets) Sets =>
        Objective.Terms.FirstOrDefault(each => each.Targets.Length > 0 && !(each.References + each.Targets).Except(Letters).Any()) is { } term
            ? (term.References, term.Targets)
            : ($"{Tiles[0].Letter}", $"{Tiles[Math.Min(1, Tiles.Count - 1)].Letter}");

    /// <summary>Throws an <see cref="InputException"/> if no sketch has that size and those tiles.</summary>
    internal static void CheckRoom(int width, int height, IReadOnlyList<TileCount> tiles)
    {
        if (width is < 1 or > MaxSide || height is < 1 or > MaxSide)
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
