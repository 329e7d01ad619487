namespace Gvglg.Engine;

/// <summary>
/// A game compiled for a cast: the types that occur, and which of them are tiles. It holds only the jobs that can
/// matter then. All levels with that cast share it, whatever their size, and nothing in it changes.
/// </summary>
internal sealed class Plan
{
    public Plan(Rulebook rules, Census census)
    {
        (Rules, Types) = (rules, rules.Types);
        Roles = Array.ConvertAll(Types, type => Cast(type, census));
        ListedTypes = Array.FindAll(Types, type => census.IsListed(type.Id));
        AvatarTypes = Array.FindAll(ListedTypes, type => type.IsAvatar);
        Changing = Array.FindAll(Roles, role => role.IsListed || role.Layer is { IsMortal: true });
        Pursuers = [.. ListedTypes.Select(type => type.Behaviour).OfType<Pursuing>()];
        Turns = Slot.Schedule(Array.FindAll(rules.TurnOrder, type => census.IsListed(type.Id))
            .Select(type => new Slot(type.TurnBit, type.Behaviour!)));
        Checks = Slot.Schedule([.. MakeEdgeChecks(), .. MakeCollisions()]);
        Stepper = new Stepper(this);
    }

    public Rulebook Rules { get; }

    /// <summary>By id, as are the <see cref="Roles"/>.</summary>
    public SpriteType[] Types { get; }
    public Role[] Roles { get; }
    public int Layers { get; private set; }
    public int MortalLayers { get; private set; }

    /// <summary>The types that can have sprites that are not tiles.</summary>
    public SpriteType[] ListedTypes { get; }
    public SpriteType[] AvatarTypes { get; }

    /// <summary>The listed types, and those whose tiles can be killed.</summary>
    public Role[] Changing { get; }
    public Pursuing[] Pursuers { get; }
    public Slot[] Turns { get; }
    public Slot[] Checks { get; }
    public List<Pairing> Pairings { get; } = [];
    public ulong EdgeChecks { get; private set; }
    public Stepper Stepper { get; }

    private static void NoteSides(Pairing pair, Side side, Side other)
    {
        foreach (var role in side.Roles)
        {
            if (role.IsListed && other.Tiles.Length > 0)
            {
                role.MeetTiles(pair.Bit);
            }

            if (other.Listed.Length > 0)
            {
                role.AsGround |= role.Layer is null ? 0 : pair.Bit;
            }
        }
    }

    private Role Cast(SpriteType type, Census census)
    {
        var layer = census.IsTiled(type.Id)
            ? new TileLayer(type.Id, Layers++, type.IsMortal ? MortalLayers++ : -1)
            : null;
        return new Role(type, census.IsListed(type.Id), layer);
    }

    private List<Slot> MakeEdgeChecks()
    {
        var checks = new List<Slot>();
        foreach (var edge in Rules.Interactions.Edges)
        {
            var side = new Side(Types[edge.Type], Roles);
            if (side.Listed.Length > 0 && edge.Rules.Length > 0)
            {
                Array.ForEach(side.Roles, role => role.MeetEdge(edge.Bit));
                EdgeChecks |= edge.Bit;
                checks.Add(new Slot(edge.Bit, new EdgeCheck(side.ListedIds, edge.Rules)));
            }
        }

        return checks;
    }

    private List<Slot> MakeCollisions()
    {
        var (checks, sides) = (new List<Slot>(), new Side?[Types.Length]);
        Side SideOf(int type) => sides[type] ??= new Side(Types[type], Roles);
        foreach (var (first, second, bit, rules) in Rules.Interactions.Pairs)
        {
            if (rules.Length > 0 && SideOf(first).Roles.Length > 0 && SideOf(second).Roles.Length > 0)
            {
                var pair = new Pairing(bit, SideOf(first), SideOf(second));
                Enrol(pair);
                AddCollision(checks, pair, rules);
            }
        }

        return checks;
    }

    private void AddCollision(List<Slot> checks, Pairing pair, ShieldedRule[] rules)
    {
        var bitsAreShared = Rules.Interactions.BitsAreShared;
        if (!Obstacle.Suits(pair, rules))
        {
            checks.Add(new Slot(pair.Bit, new Collision(pair, rules)));
            return;
        }

        var obstacle = new Obstacle(pair, rules, bitsAreShared);
        if (!bitsAreShared && checks is [.., (var bits, Barrier last, _)] && last.With(obstacle) is { } joined)
        {
            checks[^1] = new Slot(bits | pair.Bit, joined);
        }
        else
        {
            checks.Add(new Slot(pair.Bit, new Barrier([obstacle])));
        }
    }

    private void Enrol(Pairing pair)
    {
        Pairings.Add(pair);
        NoteSides(pair, pair.First, pair.Second);
        NoteSides(pair, pair.Second, pair.First);
        if (pair.First.Listed.Length > 0 && pair.Second.Listed.Length > 0)
        {
            NoteMovers(pair.Bit, pair.First, pair.Second, areFirst: true);
            NoteMovers(pair.Bit, pair.Second, pair.First, areFirst: false);
        }
    }

    private void NoteMovers(ulong check, Side movers, Side others, bool areFirst)
    {
        var isAlwaysLive = Array.TrueForAll(AvatarTypes, others.Has);
        foreach (var type in movers.Listed)
        {
            var role = Roles[type.Id];
            if (isAlwaysLive || others.Has(type))
            {
                role.MoveChecks |= check;
                continue;
            }

            role.AsFirst |= areFirst ? check : 0;
            role.AsSecond |= areFirst ? 0 : check;
            foreach (var other in others.ListedIds)
            {
                Roles[other].LiveAsSecond |= areFirst ? check : 0;
                Roles[other].LiveAsFirst |= areFirst ? 0 : check;
                Roles[other].IsAwaited = true;
            }
        }
    }
}
