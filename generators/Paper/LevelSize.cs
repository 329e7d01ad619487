using Gvglg.Sdk;

namespace Gvglg.Generators;

/// <summary>The size of a level in the paper's three generators: what the options say, or else in proportion to the game's number of sprites.</summary>
internal sealed class LevelSize(GameDescription game, GeneratorOptions options)
{
    public const string WidthHelp = "columns, 4 to 100; by default in proportion to the number of sprites";
    public const string HeightHelp = "rows, 4 to 100; by default in proportion to the number of sprites";

    private const int Smallest = 4, LargestDrawn = 18, Largest = 100;

    private readonly int? width = options.GetInt("width", Smallest, Largest), height = options.GetInt("height", Smallest, Largest);

    /// <summary>The tiles for the avatars, one of each sprite, and as many more as a termination's limit asks for.</summary>
    public static long RoomNeeded(GameDescription game) => game.PlayerCount + game.Analyzer.PlaceableSprites.Count
        + game.GetTerminationConditions().Where(ending => ending.IsCounter && ending.Holds(_ => 0)).Sum(ending => (long)ending.Limit);

    /// <summary>
    /// An empty level whose sides, within the border, are <paramref name="least"/> to <paramref name="most"/> tiles for each sprite of the game.
    /// </summary>
    public LevelDraft Draw(Random random, double least, double most) =>
        Draw(() => game.Analyzer.Sprites.Count * (least + random.NextDouble() * (most - least)));

    /// <summary>An empty level of any of the sizes that <see cref="Draw(Random, double, double)"/> can give, for a search to choose among.</summary>
    public LevelDraft DrawAny(Random random) => Draw(() => random.Next(Smallest, LargestDrawn + 1));

    private LevelDraft Draw(Func<double> drawSide)
    {
        var border = game.Analyzer.BorderSprite is null ? 0 : 2;
        var needed = RoomNeeded(game);
        var leastSide = (int)Math.Min(Largest, Math.Ceiling(Math.Sqrt(2 * needed)));
        int Side() => border + Math.Max((int)Math.Clamp(drawSide(), Smallest, LargestDrawn), leastSide);
        var level = new LevelDraft(game, width ?? Side(), height ?? Side());
        return level.InnerTiles.Count >= needed
            ? level
            : throw new OptionException(
                $"A level of {level.Width} by {level.Height} has room for {level.InnerTiles.Count} sprites, and {game.Name} needs {needed}. Make it larger.");
    }
}
