using Gvglg.Evaluation.Maps;
using Gvglg.Sdk;

namespace Gvglg.Evaluation.Depth;

/// <summary>
/// A level's characters, sorted into floor, wall and kinds of thing, and the level with some of them changed.
/// </summary>
internal sealed class LevelParts
{
    // Characters of Unicode's private use area, which no mapping of a file is likely to have.
    private const char FloorMark = '\uE000', WallMark = '\uE001';

    // A cell this few steps from where the win goes is room to move in.
    private const int ElbowRoom = 2;

    private readonly GameDescription game;
    private readonly Level level;
    private readonly Dictionary<char, IReadOnlyList<string>> mapping;
    private readonly IReadOnlyList<string> floor;
    private readonly string? border;

    public LevelParts(GameDescription game, Level level)
    {
        (this.game, this.level, border) = (game, level, game.Analyzer.BorderSprite);
        var used = string.Concat(level.Rows).Distinct().Order().Where(level.Mapping.ContainsKey).ToList();

        // What the avatar starts on is safe to stand on, which the background of a game at sea is not.
        floor = [.. used.Select(SpritesOf).FirstOrDefault(HasAvatar)?.Where(name => !IsAvatar(name)) ?? []];
        mapping = new(level.Mapping) { [FloorMark] = floor, [WallMark] = border is null ? floor : [.. floor, border] };
        Kinds = [.. used.Where(kind => IsAKind(SpritesOf(kind)))];
    }

    /// <summary>The characters that stand for anything but floor, wall and avatars.</summary>
    public IReadOnlyList<char> Kinds { get; }

    /// <summary>How many kinds the game's own mapping has, whether or not the level uses them.</summary>
    public int KindsInTheGame =>
        game.GetLevelMapping().Values.Where(IsAKind).Select(stack => string.Join(' ', ThingsIn(stack))).Distinct()
            .Count();

    public bool HasWalls => border is not null;

    /// <summary>The sprites that set a kind apart from the floor.</summary>
    public IEnumerable<string> ThingsOf(char kind) => ThingsIn(SpritesOf(kind));

    public char KindAt(int cell) => level.Rows[cell / level.Width][cell % level.Width];

    public Level WithFloor(Func<int, bool> isChanged) => Changed(isChanged, FloorMark);

    public Level WithWalls(Func<int, bool> isChanged) => Changed(isChanged, WallMark);

    /// <summary>The share of the cells, walls aside, that lie far from all of these.</summary>
    public double ShareFarFrom(IEnumerable<int> cells)
    {
        var isWall = level.Mapping.Keys.Where(IsWall).ToHashSet();
        bool[] isOpen = [.. string.Concat(level.Rows).Select(kind => !isWall.Contains(kind))];
        var near = TileGraph.Grid(level.Width, level.Height, isOpen).Search([.. cells.Where(cell => isOpen[cell])]);
        var far = Enumerable.Range(0, isOpen.Length).Count(cell => isOpen[cell] && near.Distances[cell] > ElbowRoom);
        return (double)far / Math.Max(1, isOpen.Count(open => open));
    }

    private IEnumerable<string> ThingsIn(IReadOnlyList<string> sprites) => sprites.Except(floor)
        .Where(name => !game.Analyzer.IsBackground(name) || game.Analyzer.GetPriority(name) > 0);

    private bool IsAKind(IReadOnlyList<string> sprites) =>
        !HasAvatar(sprites) && !sprites.Contains(border) && ThingsIn(sprites).Any();

    private bool IsWall(char kind) => border is not null && SpritesOf(kind).Contains(border);

    private bool IsAvatar(string name) => game.GetSprite(name).IsAvatar;

    private bool HasAvatar(IReadOnlyList<string> sprites) => sprites.Any(IsAvatar);

    private IReadOnlyList<string> SpritesOf(char kind) => level.Mapping[kind];

    private Level Changed(Func<int, bool> isChanged, char mark)
    {
        var rows = level.Rows.Select((row, y) =>
            string.Concat(row.Select((kind, x) => isChanged((y * level.Width) + x) ? mark : kind)));
        return Level.FromRows(level.Game, rows, mapping);
    }
}
