using Gvglg.Sdk;

namespace Gvglg.Generators.Designing;

/// <summary>What the user asks of a level. Whatever is null is left to the designer.</summary>
internal sealed record Brief(
    int? Width,
    int? Height,
    double Difficulty,
    bool IsDifficultyAsked,
    Symmetry? Symmetry,
    Layout? Layout,
    bool FollowsPaper)
{
    /// <summary>
    /// The largest side keeps a level of two sprites a tile under the 10,000 sprites that Java GVGAI can hold.
    /// </summary>
    public const int LeastSide = 5, MostSide = 60;

    public const double UsualDifficulty = 0.5;

    /// <summary>The sprites and groups that the win must need.</summary>
    public IReadOnlyList<string> Needs { get; init; } = [];

    /// <summary>The kinds of tile that a pack keeps for its later levels.</summary>
    public IReadOnlySet<Tile> Omitted { get; init; } = new HashSet<Tile>();

    /// <summary>Whether nothing may be built that the walls' symmetry lacks an image of.</summary>
    public bool KeepsSymmetry => Symmetry is not (null or Designing.Symmetry.None);

    /// <summary>The size that was asked for, or else about this one. Odd sides give a middle row and column.</summary>
    public (int Width, int Height) Size(int width, int height)
    {
        static int Odd(int side) => Math.Clamp(side | 1, LeastSide, MostSide - 1);
        return (Width ?? Odd(width), Height ?? Odd(height));
    }

    public static Brief Of(GeneratorContext context, GameDescription game)
    {
        var options = context.Options;
        T? Choice<T>(string name)
            where T : struct, Enum =>
            options.GetChoice(name, [.. Enum.GetNames<T>().Select(choice => choice.ToLowerInvariant())]) is { } choice
                ? Enum.Parse<T>(choice, ignoreCase: true)
                : null;

        // A pack climbs from the easiest level to the difficulty that is asked for, or else to the hardest.
        var difficulty = options.GetNumber("difficulty", 0, 1);
        difficulty = context.PackSize > 1 ? (difficulty ?? 1) * context.PackIndex / (context.PackSize - 1) : difficulty;
        return new Brief(
            options.GetInt("width", LeastSide, MostSide),
            options.GetInt("height", LeastSide, MostSide),
            difficulty ?? UsualDifficulty,
            difficulty is not null,
            Choice<Symmetry>("symmetry"),
            Choice<Layout>("layout"),
            options.GetChoice("constraints", "designer", "paper") == "paper")
        {
            Needs = [.. options.GetText("needs")?.Split(',', StringSplitOptions.TrimEntries).Select(Known) ?? []],
        };

        string Known(string name) => game.HasSprite(name) && game.GetSprite(name) is { IsImplicit: false }
            ? name
            : throw new OptionException($"needs names '{name}', but the game's sprites are: "
                + string.Join(", ", game.Sprites.Where(sprite => !sprite.IsImplicit).Select(sprite => sprite.Name)));
    }
}
