using System.Runtime.InteropServices;
using Gvglg.Sdk;

namespace Gvglg.Controllers;

/// <summary>Estimates how far the avatar has to walk and how far pieces have to be pushed, on a map of one moment's obstacles.</summary>
internal sealed class Compass
{
    private const byte YieldingCost = 4;
    private const byte DeadlyCost = 9;

    /// <summary>Under gravity a jump must not look like a detour, so height counts for this much less.</summary>
    private const int HeightDiscount = 24;
    private const int TicksOfMomentum = 8;
    private const double StuckPieceCost = 2 * Taste.Goal;

    private static readonly double[] MenaceAt = [.. Enumerable.Range(0, 10).Select(walk => Math.Pow(0.5, (walk - 1) / 2.0))];

    private readonly DistanceMap walking = new();
    private readonly DistanceMap pushing = new();
    private readonly List<Observation> sprites = [];
    private readonly List<Observation> targets = [];
    private (int Type, byte Cost)[] hindrances = [];
    private int[] pieceWalls = [];
    private (int Entry, int Exit)[] portals = [];
    private int columns;
    private int rows;
    private int block;
    private double perBlock;
    private int across;
    private double climb;

    public void Prepare(GameKnowledge game)
    {
        var rules = game.Rules;
        across = rules.Avatars.Any(avatar => rules.Sprites[avatar].Parameters.GetNumber("gravity") > 0) && rules.IsContinuous ? HeightDiscount : 1;
        climb = 1.0 / across;
        hindrances =
        [
            .. from contact in rules.Contacts
               where rules.Hinders(contact) && !rules.Pieces.Contains(contact.Second) && !rules.Sprites[contact.Second].IsNpc
               where contact.BlocksFirst || !rules.Sprites[contact.Second].MovesByItself
               group contact by contact.Second into contacts
               select (contacts.Key, CostOf(rules, contacts)),
        ];
        pieceWalls =
        [
            .. hindrances.Where(hindrance => hindrance.Cost == DistanceMap.Wall).Select(hindrance => hindrance.Type).Where(
                wall => game.Agenda.Deliveries.All(delivery => rules.Contacts.Any(
                    contact => contact.First == delivery.Piece && contact.Second == wall && contact.BlocksFirst))),
        ];
        portals =
        [
            .. (from contact in rules.Contacts
                where contact.Deed.Moves == Movement.Teleported && rules.Avatars.Contains(contact.First)
                from exit in rules.Ids(rules.Sprites[contact.Second].Exits)
                select (contact.Second, exit)).Distinct(),
        ];
    }

    /// <summary>Maps the obstacles as they are in this state.</summary>
    public void Survey(StateObservation state)
    {
        (columns, rows, block, perBlock) = (state.Columns, state.Rows, state.BlockSize, 1.0 / state.BlockSize);
        walking.Reset(columns, rows, isPushed: false, across);
        pushing.Reset(columns, rows, isPushed: true);
        foreach (var (type, cost) in hindrances)
        {
            Mark(walking, state, type, cost);
        }

        foreach (var type in pieceWalls)
        {
            Mark(pushing, state, type, DistanceMap.Wall);
        }

        foreach (var (entryType, exitType) in portals)
        {
            var exits = List(state, exitType, targets);
            foreach (ref readonly var entry in List(state, entryType, sprites))
            {
                foreach (ref readonly var exit in exits)
                {
                    walking.AddJump(TileOf(entry), TileOf(exit));
                }
            }
        }
    }

    public int TileOf(in Observation sprite) => TileAt((sprite.X + (block / 2)) * perBlock, (sprite.Y + (block / 2)) * perBlock);

    /// <summary>The walk to the nearest sprite of a type, if that is shorter than <paramref name="best"/>.</summary>
    public double Walk(StateObservation state, in Observation avatar, int type, double best)
    {
        var targets = List(state, type, this.targets);
        var (nearest, nearestGap) = (0, double.MaxValue);
        for (var i = 0; i < targets.Length; i++)
        {
            var gap = Gap(avatar, targets[i]);
            (nearest, nearestGap) = gap < nearestGap ? (i, gap) : (nearest, nearestGap);
        }

        if (targets.IsEmpty || nearestGap * perBlock >= best)
        {
            return best;
        }

        // The straight gap bounds the walk, so most targets need no table.
        best = Math.Min(best, Walk(state, avatar, targets[nearest]));
        for (var i = 0; i < targets.Length && nearestGap * perBlock < best; i++)
        {
            best = i != nearest && Gap(avatar, targets[i]) * perBlock < best ? Math.Min(best, Walk(state, avatar, targets[i])) : best;
        }

        return best;
    }

    /// <summary>The pushes that bring each piece of a type to its nearest target: the sum over the pieces, and the least.</summary>
    public (double Sum, double Least) Pushes(StateObservation state, int pieceType, int[] targetTypes)
    {
        targets.Clear();
        foreach (var type in targetTypes)
        {
            state.GetSprites(type, targets);
        }

        var (sum, least) = (0.0, double.PositiveInfinity);
        foreach (ref readonly var piece in targets.Count == 0 ? [] : List(state, pieceType, sprites))
        {
            var (tile, pushes) = (TileOf(piece), StuckPieceCost);
            foreach (ref readonly var target in CollectionsMarshal.AsSpan(targets))
            {
                pushes = Gap(piece, target) * perBlock < pushes ? Math.Min(pushes, pushing.To(TileOf(target))[tile]) : pushes;
            }

            (sum, least) = (sum + pushes, Math.Min(least, pushes));
        }

        return (sum, least);
    }

    /// <summary>How closely hunters press on a tile: each counts 1 from next door, and half as much for every two steps more.</summary>
    public double Menace(StateObservation state, int tile, int[] hunterTypes)
    {
        var menace = 0.0;
        foreach (var type in hunterTypes)
        {
            var table = state.CountOf(type) > 0 ? walking.To(tile) : [];
            foreach (ref readonly var hunter in List(state, type, sprites))
            {
                var walk = table[TileOf(hunter)] / across;
                menace += walk < MenaceAt.Length ? MenaceAt[walk] : 0;
            }
        }

        return menace;
    }

    private static byte CostOf(RuleBook rules, IGrouping<int, Contact> contacts)
    {
        var stopsEveryForm = rules.Avatars.All(
            avatar => contacts.Any(contact => contact.First == avatar && contact.BlocksFirst));
        var canGo = rules.Removable.Contains(contacts.Key) || rules.Sprites[contacts.Key].MovesByItself;
        var alwaysKills = contacts.Any(
            contact => contact is { KillsFirst: true, Deed: { Needs: null, When: Circumstance.Always } });
        return stopsEveryForm && !canGo ? DistanceMap.Wall : alwaysKills ? DeadlyCost : YieldingCost;
    }

    private static ReadOnlySpan<Observation> List(StateObservation state, int type, List<Observation> list)
    {
        list.Clear();
        state.GetSprites(type, list);
        return CollectionsMarshal.AsSpan(list);
    }

    private double Gap(in Observation one, in Observation other) => Math.Abs(one.X - other.X) + (climb * Math.Abs(one.Y - other.Y));

    private int TileAt(double x, double y) => (Math.Clamp((int)(y + 1e-9), 0, rows - 1) * columns) + Math.Clamp((int)(x + 1e-9), 0, columns - 1);

    private void Mark(DistanceMap map, StateObservation state, int type, byte cost)
    {
        foreach (ref readonly var sprite in List(state, type, sprites))
        {
            ref var tile = ref map.Costs[TileOf(sprite)];
            tile = Math.Max(tile, cost);
        }
    }

    private double Walk(StateObservation state, in Observation avatar, in Observation target)
    {
        var table = walking.To(TileOf(target));
        var (x, y, tile) = (avatar.X * perBlock, avatar.Y * perBlock, TileOf(avatar));
        if (table[tile] == DistanceMap.Unreachable)
        {
            return (Gap(avatar, target) * perBlock) + columns + rows;
        }

        // Between tiles, the way leads through the best of those that the avatar overlaps.
        var (right, down) = (x - Math.Floor(x + 1e-9), y - Math.Floor(y + 1e-9));
        var walk = right + (climb * (table[TileAt(x, y)] + down));
        if (right + down > 1e-6)
        {
            walk = Math.Min(walk, 1 - right + (climb * (table[TileAt(x + 1, y)] + down)));
            walk = Math.Min(walk, right + (climb * (table[TileAt(x, y + 1)] + 1 - down)));
            walk = Math.Min(walk, 1 - right + (climb * (table[TileAt(x + 1, y + 1)] + 1 - down)));
        }

        if (across > 1)
        {
            // Running speed takes long to gain, so it counts as ground that is as good as covered.
            var beside = TileAt(x + 0.5 + Math.Sign(avatar.FacingX), y + 0.5);
            var momentum = Math.Abs(avatar.FacingX) * state.AvatarSpeed * TicksOfMomentum * perBlock;
            return table[beside] < table[tile] ? walk - Math.Min(momentum, walk) : walk;
        }

        // Turning takes a move, so facing the right way is a part of a step.
        var ahead = TileAt(x + 0.5 + Math.Sign(avatar.FacingX), y + 0.5 + Math.Sign(avatar.FacingY));
        return table[ahead] < table[tile] ? walk : walk + 0.3;
    }
}
