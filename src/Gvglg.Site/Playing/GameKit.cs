using System.Collections.Concurrent;
using Gvglg.Games;
using Gvglg.Rendering.Drawing;
using Gvglg.Rendering.Levels;
using Gvglg.Rendering.Sprites;
using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Site.Playing;

/// <summary>A game with all that pages and players need of it, worked out once. Thread-safe.</summary>
public sealed class GameKit
{
    private const int TileSize = 64;
    private const int PictureSide = 720;

    private readonly ConcurrentDictionary<(int Type, Pose Pose), string> art = new();
    private readonly Lazy<TileSet> tiles;
    private readonly Lazy<Briefing> briefing;
    private readonly Lazy<byte[]>[] pictures;

    /// <param name="ownLevels">The texts of the levels that come with the game.</param>
    /// <param name="wins">The logs of wins for them, in the same order.</param>
    public GameKit(GameDefinition game, IReadOnlyList<string> ownLevels, IReadOnlyList<string>? wins = null)
    {
        (Description, Comment) = (new GameDescription(game), new TopComment(game.Text));
        (tiles, briefing) = (new(() => new TileSet(Description)), new(() => Briefing.Of(Description)));
        OwnLevels = [.. ownLevels.Select((text, number) => Playable.Parse(this, text, wins?[number]))];
        pictures = [.. OwnLevels.Select(own => new Lazy<byte[]>(() => Picture(own.Level)))];
    }

    public GameDescription Description { get; }

    public string Name => Description.Name;

    /// <summary>A line on what the game is about.</summary>
    public string Summary => Comment.Opening is [_, ..] opening ? opening : Goal;

    /// <summary>How to win, in a line.</summary>
    public string Goal =>
        Briefing.Wins is [] ? "Score all you can." : string.Join(" ", Briefing.Wins.Select(win => win.Title + "."));

    /// <summary>The colour behind the sprites, for a style sheet.</summary>
    public string Backdrop => Tiles.Backdrop.ToString();

    public IReadOnlyList<int> DrawingOrder => Tiles.DrawingOrder;

    public Briefing Briefing => briefing.Value;

    public IReadOnlyList<Playable> OwnLevels { get; }

    internal TileSet Tiles => tiles.Value;

    internal TopComment Comment { get; }

    public static GameKit Bundled(string name) => new(
        GameDefinition.Parse(BundledGames.GameText(name), name),
        BundledGames.LevelTexts(name),
        BundledGames.WinTexts(name));

    public static bool IsBundled(GameDefinition game) => BundledGames.Contains(game.Name) && BundledGames.GameText(game.Name) == game.Text;

    /// <summary>A tile as a data address.</summary>
    internal string Art(int type, Pose pose) =>
        art.GetOrAdd((type, pose), _ => Tiles.Tile(type, TileSize, pose).ToDataAddress());

    /// <param name="joins">The <see cref="Sides"/> on which the sprite continues, if it <see cref="Joins"/>.</param>
    public string Icon(int type, int joins = 0) => Art(type, new Pose(Tiles.StartingHeading(type), (Sides)joins));

    /// <summary>Whether the sprite's tiles run together, as a wall's do.</summary>
    public bool Joins(int type) => Tiles.Joins(type);

    public byte[] Picture(Level level) => Draw(level).ToPng();

    public byte[] OwnPicture(int number) => pictures[number].Value;

    /// <summary>A level's picture as a data address.</summary>
    public string PictureAddress(Level level) => Draw(level).ToDataAddress();

    private Canvas Draw(Level level) => LevelPicture.Draw(Tiles, level, LevelPicture.TileToFit(level, PictureSide, PictureSide));
}

/// <summary>A level that a page offers for play.</summary>
public sealed record Playable(GameKit Game, Level Level)
{
    /// <summary>A known win, which visitors may watch.</summary>
    public ActionLog? Win { get; init; }

    public static Playable Parse(GameKit game, string text, string? win = null) =>
        new(game, Level.Parse(game.Description.Definition, text)) { Win = win is null ? null : ActionLog.Parse(win) };
}
