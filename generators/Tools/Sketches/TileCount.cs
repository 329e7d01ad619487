using System.Globalization;
using System.Text.RegularExpressions;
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
