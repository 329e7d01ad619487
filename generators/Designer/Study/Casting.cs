using Gvglg.Sdk;

namespace Gvglg.Generators.Designing;

/// <summary>Gives each tile its role, from what the probes saw and what the rules say.</summary>
internal sealed class Casting(GameDescription game, Palette palette, Laboratory laboratory)
{
    private const double LeastSpeed = 0.02;

    // No level has room for more.
    private const int MostKeys = 100;

    private readonly Tile ground = palette.Ground;
    private readonly IReadOnlyList<Tile> tiles = palette.Tiles;
    private readonly Mechanics mechanics = game.Mechanics;
    private readonly Stakes stakes = game.Mechanics.Stakes;

    private IEnumerable<Tile> Pieces => tiles.Where(tile => tile.Touch == Touch.Pushes);

    public void Assign()
    {
        foreach (var tile in tiles)
        {
            Observe(tile);
        }

        foreach (var tile in tiles)
        {
            (tile.Keys, tile.Partners) = (KeysOf(tile), PartnersOf(tile));
            tile.Role = ActiveRole(tile) ?? StillRole(tile);
        }

        foreach (var tile in tiles)
        {
            tile.Underlay = tiles.FirstOrDefault(bare => LiesUnder(bare, tile));
        }

        foreach (var key in tiles.Where(tile => tile.IsLocked).SelectMany(tile => tile.Keys).Select(need => need.Key))
        {
            key.Role = key.Role is Role.Loot or Role.Soil or Role.Fixture ? Role.Key : key.Role;
        }

        foreach (var arrival in tiles.Where(tile => tile.Role == Role.Teleport).SelectMany(tile => tile.Partners).Where(tile => tile.Role != Role.Teleport))
        {
            arrival.Role = Role.Arrival;
        }
    }

    private static bool Travels(SpriteData sprite) => sprite.MovesByItself && Math.Abs(sprite.Parameters.GetNumber("speed")) >= LeastSpeed;

    private IEnumerable<string> ThingsOn(Tile tile) => tile.Sprites.Except(ground.Sprites);

    private IEnumerable<Tile> TilesOf(IEnumerable<string> names) => tiles.Where(tile => names.Contains(tile.Main!.Name));

    private bool LiesUnder(Tile bare, Tile tile) =>
        bare.Role is Role.Floor or Role.Hazard or Role.Soil or Role.Wall or Role.Fixture && bare.Main != tile.Main && ThingsOn(tile).Contains(bare.Main!.Name);

    private void Observe(Tile tile)
    {
        var main = tile.Main!;
        var offspring = mechanics.GetOffspring(main.Name);
        tile.Motion = Travels(main) || offspring.Skip(1).Any(name => Travels(game.GetSprite(name))) ? laboratory.Watch(tile, ground) : default;
        tile.Touch = Travels(main) ? Touch.Passes : laboratory.Walk(tile, ground);
        tile.IsTarget = ThingsOn(tile).Any(stakes.Targets.Contains);
        tile.IsCore = ThingsOn(tile).Any(palette.IsCore);
        tile.IsUnique = main.IsSingleton || (main.Emits.Count > 0 && main.Emits.All(name => game.GetSprite(name).IsSingleton));

        HashSet<string> menaces =
        [
            .. game.Analyzer.HarmfulSprites,
            .. stakes.Wards.SelectMany(mechanics.GetRemovers),
            .. stakes.Omens.SelectMany(mechanics.GetMakers),
        ];
        var isActive = Travels(main) || main.Emits.Count > 0;
        tile.IsDangerous = tile.Touch == Touch.Hurt
            || (isActive && offspring.Except(palette.Shots).Any(menaces.Contains));
    }

    private KeyNeed[] KeysOf(Tile tile)
    {
        var held =
            from key in mechanics.GetKeys(tile.Main!.Name)
            from source in TilesOf([key.Sprite]).Take(1)
            select new KeyNeed(source, Math.Min(key.Count, MostKeys));
        var removers = mechanics.GetRemovers(tile.Main.Name).ToList();
        var plugs = Pieces.Where(piece => mechanics.GetOffspring(piece.Main!.Name).Any(removers.Contains));
        var all = held.Concat(plugs.Take(1).Select(piece => new KeyNeed(piece, 1)));
        return [.. all.Where(need => need.Key != tile && !Travels(need.Key.Main!)).DistinctBy(need => need.Key)];
    }

    private Tile[] PartnersOf(Tile tile) => tile.Main!.Exits.Count > 0
        ? [.. TilesOf(tile.Main.Exits.SelectMany(name => game.GetSprite(name).Descendants.Prepend(name)))]
        : [.. Pieces.Where(piece => piece != tile)
            .Where(piece => mechanics.GetOffspring(piece.Main!.Name).Any(form => Changes(form, tile.Main.Name)))];

    private bool Changes(string piece, string other) =>
        mechanics.GetDeedsBetween(piece, other).All(deed => deed.Blocks == Party.None)
        && mechanics.GetDeedsBetween(piece, other).Any(deed => !deed.Products.Any(stakes.Omens.Contains));

    private Role? ActiveRole(Tile tile)
    {
        var main = tile.Main!;
        if (!Travels(main))
        {
            return tile.Touch == Touch.Pushes ? Role.Piece : main.Emits.Count == 0 ? null : tile.Motion.Fire.IsNone ? Role.Nest : Role.Cannon;
        }

        var own = mechanics.GetDeedsOn(main.Name);
        return tile.Motion.Heading.IsNone ? Role.Creature
            : own.Any(deed => deed.Moves == Movement.Turned) ? Role.Patrol
            : tile.Motion.Heading == Step.Down && own.Any(deed => deed.Blocks != Party.None) ? Role.Faller
            : Role.Traffic;
    }

    private Role StillRole(Tile tile)
    {
        var main = tile.Main!;
        var meetings = mechanics.GetDeedsWithAvatar(main.Name).ToList();
        var isMet = meetings.Exists(deed => deed.Blocks == Party.None);
        var hinders = tile.Touch is Touch.Blocked or Touch.Hurt;
        var wallRole = mechanics.GetRemovers(main.Name).Any() ? Role.Breakable : Role.Wall;
        return tile switch
        {
            _ when main.Exits.Count > 0 && tile.Partners.Count > 0 => Role.Teleport,
            _ when stakes.Wards.Contains(main.Name) && !tile.IsTarget => Role.Ward,
            { Character: 'w', Touch: Touch.Blocked } => wallRole,
            { Touch: Touch.Blocked, Keys.Count: 0 } when meetings.Exists(deed => deed.Moves == Movement.Pushed) =>
                Role.Piece,
            _ when IsExit(tile, isMet) => Role.Exit,
            _ when main.Parameters.Given.ContainsKey("orientation") && !hinders && !tile.IsFiller => Role.Arrow,
            { Partners.Count: > 0, Touch: not Touch.Hurt } when tile.IsCore && (tile.IsTarget || !hinders || tile.Keys.Count == 0) => Role.Socket,
            { IsTarget: true } => Role.Loot,
            { Keys.Count: > 0 } when hinders && !tile.IsFiller && tile.Character != 'w' => Role.Door,
            { Touch: Touch.Hurt } => Role.Hazard,
            { Partners.Count: 0 } when stakes.Omens.SelectMany(mechanics.GetMakers).Contains(main.Name) => Role.Ward,
            { Touch: Touch.Blocked } => wallRole,
            { Touch: Touch.Takes } => meetings.Exists(deed => Rewards(deed, main)) ? Role.Loot
                : tile.IsFiller || IsOnlyWornAway(meetings) ? Role.Soil : Role.Fixture,
            { Partners.Count: > 0 } => Role.Socket,
            _ => ThingsOn(tile).All(game.Analyzer.IsBackground) ? Role.Floor
                : tile.IsFiller ? Role.Soil : Role.Fixture,
        };
    }

    private static bool Rewards(Deed deed, SpriteData sprite) =>
        deed.Rule.ScoreChange > 0 || deed.Health > 0 || deed.GetResourceChange(sprite.Name) is { Amount: > 0 };

    private static bool IsOnlyWornAway(List<Deed> meetings) => meetings.Count > 0
        && meetings.TrueForAll(deed => deed is { Kills: Party.First, Needs: null, When: Circumstance.Always });

    // What must all be taken is loot if it is all that the game has to offer, and otherwise the end of the way.
    private bool IsExit(Tile tile, bool isMet)
    {
        var main = tile.Main!;
        if (!tile.IsTarget)
        {
            var winning = stakes.Trophies.SelectMany(mechanics.GetMakers)
                .Concat(main.IsPortal ? stakes.Targets.SelectMany(mechanics.GetRemovers) : []);
            return tile.Touch != Touch.Hurt && tile.Partners.Count == 0 && (main.IsPortal || isMet) && winning.Contains(main.Name);
        }

        var isOneOfMany = main.IsResource || main.Type == "Passive" || tile.IsFiller || tiles.Count(other => other.IsTarget) > 1;
        var leavesATrace = game.Analyzer.GetSpawns(main.Name).Count > 0;
        return isMet && (main.IsPortal || (tile.Keys.Count > 0 && tiles.Count(other => other.IsTarget) == 1) || !(isOneOfMany || leavesATrace));
    }
}
