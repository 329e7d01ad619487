using Gvglg.Sdk;

namespace Gvglg.Generators.Designing;

/// <summary>Gives each tile its role, from what the probes saw and what the rules say.</summary>
internal sealed class Casting(GameDescription game, Rules rules, Laboratory laboratory, Tile ground, IReadOnlyList<Tile> tiles)
{
    private const double LeastSpeed = 0.02;

    private static readonly string[] Turns = ["ReverseDirection", "FlipDirection", "TurnAround", "WallReverse", "WallBounce", "BounceDirection"];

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
        var offspring = rules.Offspring(main.Name);
        tile.Motion = Travels(main) || offspring.Skip(1).Any(name => Travels(game.GetSprite(name))) ? laboratory.Watch(tile, ground) : default;
        tile.Touch = Travels(main) ? Touch.Passes : laboratory.Walk(tile, ground);
        tile.IsTarget = ThingsOn(tile).Any(rules.Targets.Contains);
        tile.IsCore = ThingsOn(tile).Any(rules.Core.Contains);
        tile.IsUnique = main.IsSingleton || (main.Emits.Count > 0 && main.Emits.All(name => game.GetSprite(name).IsSingleton));

        HashSet<string> menaces = [.. game.Analyzer.HarmfulSprites, .. rules.Wards.SelectMany(rules.Removers), .. rules.Makers(rules.Omens)];
        var isActive = Travels(main) || main.Emits.Count > 0;
        tile.IsDangerous = tile.Touch == Touch.Hurt || (isActive && offspring.Except(rules.Shots).Any(menaces.Contains));
    }

    private KeyNeed[] KeysOf(Tile tile)
    {
        var held = rules.KeysOf(tile.Main!.Name)
            .SelectMany(key => TilesOf([key.Key]).Take(1), (key, source) => new KeyNeed(source, key.Count));
        var plugs = Pieces.Where(piece => rules.Offspring(piece.Main!.Name).Intersect(rules.Removers(tile.Main.Name)).Any());
        var all = held.Concat(plugs.Take(1).Select(piece => new KeyNeed(piece, 1)));
        return [.. all.Where(need => need.Key != tile && !Travels(need.Key.Main!)).DistinctBy(need => need.Key)];
    }

    private Tile[] PartnersOf(Tile tile) => tile.Main!.Type == "Portal"
        ? [.. TilesOf(tile.Main.Sprites.SelectMany(name => game.GetSprite(name).Descendants.Prepend(name)))]
        : [.. Pieces.Where(piece => piece != tile && rules.Offspring(piece.Main!.Name).Any(form => Changes(form, tile.Main.Name)))];

    private bool Changes(string piece, string other) =>
        !rules.Between(piece, other).Any(rule => rule.Blocks) && rules.Between(piece, other).Any(rule => !rule.Sprites.Any(rules.Omens.Contains));

    private Role? ActiveRole(Tile tile)
    {
        var main = tile.Main!;
        if (!Travels(main))
        {
            return tile.Touch == Touch.Pushes ? Role.Piece : main.Emits.Count == 0 ? null : tile.Motion.Fire.IsNone ? Role.Nest : Role.Cannon;
        }

        var own = game.Interactions.Where(rule => rule.FirstSprites.Contains(main.Name));
        return tile.Motion.Heading.IsNone ? Role.Creature
            : own.Any(rule => Turns.Contains(rule.Type)) ? Role.Patrol
            : tile.Motion.Heading == Step.Down && own.Any(rule => rule.Blocks) ? Role.Faller
            : Role.Traffic;
    }

    private Role StillRole(Tile tile)
    {
        var main = tile.Main!;
        bool isMet = rules.WithAvatar(main.Name).Any(rule => !rule.Blocks), hinders = tile.Touch is Touch.Blocked or Touch.Hurt;
        return tile switch
        {
            _ when main.Type == "Portal" && tile.Partners.Count > 0 => Role.Teleport,
            _ when rules.Wards.Contains(main.Name) && !tile.IsTarget => Role.Ward,
            { Character: 'w', Touch: Touch.Blocked } => rules.Removers(main.Name).Any() ? Role.Breakable : Role.Wall,
            { Touch: Touch.Blocked, Keys.Count: 0 } when rules.WithAvatar(main.Name).Any(rule => rule.Type == "BounceForward") => Role.Piece,
            _ when IsExit(tile, isMet) => Role.Exit,
            _ when main.Parameters.Given.ContainsKey("orientation") && !hinders && !tile.IsFiller => Role.Arrow,
            { Partners.Count: > 0, Touch: not Touch.Hurt } when tile.IsCore && (tile.IsTarget || !hinders || tile.Keys.Count == 0) => Role.Socket,
            { IsTarget: true } => Role.Loot,
            { Keys.Count: > 0 } when hinders && !tile.IsFiller && tile.Character != 'w' => Role.Door,
            { Touch: Touch.Hurt } => Role.Hazard,
            { Partners.Count: 0 } when rules.Makers(rules.Omens).Contains(main.Name) => Role.Ward,
            { Touch: Touch.Blocked } => rules.Removers(main.Name).Any() ? Role.Breakable : Role.Wall,
            { Touch: Touch.Takes } => rules.WithAvatar(main.Name).Any(Rewards) ? Role.Loot : tile.IsFiller || IsOnlyWornAway(main) ? Role.Soil : Role.Fixture,
            { Partners.Count: > 0 } => Role.Socket,
            _ => ThingsOn(tile).All(game.Analyzer.IsBackground) ? Role.Floor
                : tile.IsFiller ? Role.Soil : Role.Fixture,
        };
    }

    private static bool Rewards(InteractionData rule) =>
        rule.ScoreChange > 0 || rule.Type is "CollectResource" or "CollectResourceIfHeld" or "ChangeResource" or "AddHealthPoints" or "AddHealthPointsToMax";

    private bool IsOnlyWornAway(SpriteData sprite) => rules.WithAvatar(sprite.Name).Select(rule => rule.Type).Distinct().ToList() is ["KillSprite"];

    // What must all be taken is loot if it is all that the game has to offer, and otherwise the end of the way.
    private bool IsExit(Tile tile, bool isMet)
    {
        var main = tile.Main!;
        if (!tile.IsTarget)
        {
            var winning = rules.Makers(rules.Trophies).Concat(main.IsPortal ? rules.Targets.SelectMany(rules.Removers) : []);
            return tile.Touch != Touch.Hurt && tile.Partners.Count == 0 && (main.IsPortal || isMet) && winning.Contains(main.Name);
        }

        var isOneOfMany = main.IsResource || main.Type == "Passive" || tile.IsFiller || tiles.Count(other => other.IsTarget) > 1;
        var leavesATrace = game.Analyzer.GetSpawns(main.Name).Count > 0;
        return isMet && (main.IsPortal || (tile.Keys.Count > 0 && tiles.Count(other => other.IsTarget) == 1) || !(isOneOfMany || leavesATrace));
    }
}
