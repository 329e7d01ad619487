using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Gvglg.Engine;

/// <summary>
/// The rules for one pair of types. Each rule in turn takes the first side's sprites in order, lists what each overlaps,
/// and fires for every contact that still holds. Sprites that the rule itself spawns are left for later rules.
/// </summary>
internal class Collision : Job
{
    // Below this many sprites on either side, comparing all pairs beats building an index.
    private const int Crowd = 12;

    private readonly PairRules pair;
    private readonly ulong bit;
    private readonly Side first, second;
    private readonly bool tilesMeet, sensesGround, sidesShareTypes, hasGiants;

    public Collision(PairRules pair, Side first, Side second, World world)
    {
        (this.pair, this.first, this.second, bit) = (pair, first, second, pair.Bit);
        tilesMeet = Array.Exists(first.Tiles, one => Array.Exists(second.Tiles, one.SharesCellWith));
        sensesGround = Array.Exists(first.Lists, type => world.Types[type].SensesGround);
        sidesShareTypes = Array.Exists(first.Lists, type => second.Lists.Contains(type));
        bool IsGiant(int type) => world.Types[type].MostCells > Limits.Free;
        hasGiants = (second.Tiles.Length > 0 && Array.Exists(first.Lists, IsGiant))
            || (first.Tiles.Length > 0 && Array.Exists(second.Lists, IsGiant));
    }

    protected Side Second => second;

    /// <summary>The quickest job that carries out these rules.</summary>
    public static Collision For(PairRules pair, Side first, Side second, World world) =>
        Barrier.Suits(pair, first, world.Types) ? new Barrier(pair, first, second, world) : new Collision(pair, first, second, world);

    public override bool Run(State state) => IsHeavy(state) ? RunHeavy(state) : MayTouch(state) && RunRules(state);

    /// <summary>Whether a run may count against the <see cref="Limits"/>. If so, no short cut may skip it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected bool IsHeavy(State state) =>
        hasGiants || (state.CountListed(second.Lists) > Limits.Free && state.CountListed(first.Lists) >= Crowd);

    /// <summary>Indexes the seconds, and counts the contacts of firsts that are in a pile of them.</summary>
    /// <returns>Whether there were any such.</returns>
    protected bool IndexCrowd(State state, Rule rule)
    {
        var crowd = state.Workspace.Crowd;
        crowd.Build(state, second.Lists, Math.Max(first.LargestSide(state), second.LargestSide(state)));
        var contacts = 0L;
        foreach (var type in crowd.MayHoldPile ? first.Lists : [])
        {
            foreach (ref var sprite in state.Members(type))
            {
                contacts += crowd.CountNeighbours(sprite.Box) is > Limits.Free and var neighbours ? neighbours : 0;
            }
        }

        state.CountPiledContacts(contacts, rule.Index);
        return contacts > 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static bool IsOnAny(State state, TileLayer[] layers, in Sprite sprite)
    {
        foreach (var layer in layers)
        {
            if (layer.IsUnder(state, sprite))
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AnyOverlap(Span<Sprite> few, Span<Sprite> many, bool areSame)
    {
        for (var index = 0; index < few.Length; index++)
        {
            var probe = few[index].Box.Probe;
            foreach (ref var other in areSame ? many[..index] : many)
            {
                if (other.Box.Overlaps(probe))
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>Most runs find nothing, so this looks in the cheapest order, without regard to whose turn it is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MayTouch(State state)
    {
        foreach (var firstType in first.Lists)
        {
            var ones = state.Members(firstType);
            foreach (var secondType in ones.IsEmpty ? [] : second.Lists.AsSpan())
            {
                var others = state.Members(secondType);
                var fewerOnes = ones.Length <= others.Length;
                var few = fewerOnes ? ones : others;
                if (few.Length >= Crowd || AnyOverlap(few, fewerOnes ? others : ones, firstType == secondType))
                {
                    return true;
                }
            }
        }

        return (second.Tiles.Length > 0 && AnyOnTiles(state, first.Lists, second.Tiles))
            || (first.Tiles.Length > 0 && AnyOnTiles(state, second.Lists, first.Tiles))
            || tilesMeet || sensesGround;
    }

    private bool AnyOnTiles(State state, int[] types, TileLayer[] layers)
    {
        foreach (var type in types)
        {
            foreach (ref var sprite in state.Members(type))
            {
                if (IsNearTiles(state, sprite) && IsOnAny(state, layers, sprite))
                {
                    return true;
                }
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected bool IsNearTiles(State state, in Sprite sprite) => (state.Zones.ChecksAt(sprite.Zone) & bit) != 0;

    private bool IsCrowded(State state) =>
        state.CountListed(second.Lists) >= Crowd && state.CountPresent(first.Types) >= Crowd;

    // A run that was counted is due again, or the count would depend on whether anything else woke it.
    private bool RunHeavy(State state)
    {
        var counted = state.Now.PiledContacts;
        if (hasGiants)
        {
            var cells = first.CellsUnderGiants(state) + second.CellsUnderGiants(state);
            state.CountPiledContacts(cells * pair.Rules.Length, pair.Rules[0].Rule.Index);
        }

        return RunRules(state) || state.Now.PiledContacts != counted;
    }

    private bool RunRules(State state)
    {
        foreach (var (rule, shield) in pair.Rules)
        {
            var isShielded = shield >= 0 && state.Workspace.Shields[shield];
            if (!isShielded && !RunRule(state, rule))
            {
                // Nothing fired, so the pair's later rules would find nothing either.
                return sensesGround;
            }
        }

        return true;
    }

    private bool RunRule(State state, Rule rule)
    {
        var pass = new Pass(rule, state.Now.NextId - 1, IsCrowded(state));
        if (pass.IsCrowded)
        {
            IndexCrowd(state, rule);
        }

        if (state.Now.IsOverrun)
        {
            return false;
        }

        var touched = false;
        foreach (var type in first.Types)
        {
            if (state.World.Layers[type] is { } layer)
            {
                touched |= VisitTiles(state, pass, layer);
            }

            touched |= VisitListed(state, pass, type);
        }

        return touched;
    }

    private bool VisitListed(State state, in Pass pass, int type)
    {
        var touched = false;
        var members = state.Members(type);
        // Where the seconds stay put, the box round all of them rules most firsts out with one comparison.
        var isBounded = members.Length > 1 && !sensesGround && !sidesShareTypes && !pass.Rule.Effect.Has(Traits.MovesOthers);
        var seconds = (isBounded || (second.Lists.Length == 0 && !sensesGround) ? second.Bounds(state) : Box.Everywhere).Probe;
        for (var index = 0; index < members.Length; index++)
        {
            ref var sprite = ref members[index];
            if ((sprite.Box.Overlaps(seconds) || (second.Tiles.Length > 0 && IsNearTiles(state, sprite))) && sprite.Id <= pass.NewestId)
            {
                touched |= Visit(state, pass, new Handle(type, index));
                members = state.Now.IsOverrun ? [] : state.Members(type)[..members.Length];
            }
        }

        return touched;
    }

    private bool VisitTiles(State state, in Pass pass, TileLayer layer)
    {
        var touched = false;
        if (tilesMeet || pass.Rule.Effect.Has(Traits.MovesOthers))
        {
            for (var cell = layer.Next(state, -1); cell >= 0 && !state.Now.IsOverrun; cell = layer.Next(state, cell))
            {
                touched |= Visit(state, pass, Handle.OfTile(layer.Type, cell));
            }

            return touched;
        }

        var previous = -1;
        foreach (var cell in CellsUnderSeconds(state, layer))
        {
            touched |= cell != previous && Visit(state, pass, Handle.OfTile(layer.Type, cell));
            previous = cell;
        }

        return touched;
    }

    private Span<int> CellsUnderSeconds(State state, TileLayer layer)
    {
        var cells = state.Workspace.Cells;
        cells.Clear();
        foreach (var type in second.Lists)
        {
            foreach (ref var sprite in state.Members(type))
            {
                if (IsNearTiles(state, sprite))
                {
                    foreach (var cell in layer.Under(state, sprite.Box))
                    {
                        cells.Add(cell);
                    }
                }
            }
        }

        var found = CollectionsMarshal.AsSpan(cells);
        found.Sort();
        return found;
    }

    /// <returns>Whether the sprite touched anything.</returns>
    private bool Visit(State state, in Pass pass, Handle sprite)
    {
        var senses = sensesGround && state.TypeOf(sprite).SensesGround;
        var contacts = ListContacts(state, pass, sprite, senses);
        if (contacts.IsEmpty)
        {
            return false;
        }

        var from = state.BoxOf(sprite);
        if (pass.Rule.IsBatch)
        {
            pass.Rule.FireBatch(state, sprite, contacts);
        }
        else
        {
            foreach (var contact in contacts)
            {
                if (!state.IsKilled(sprite) && (senses ? Footing.Touches(state, sprite, contact) : state.BoxOf(sprite).Overlaps(state.BoxOf(contact))))
                {
                    pass.Rule.Fire(state, sprite, contact);
                }
            }
        }

        if (pass.IsCrowded)
        {
            Reindex(state, pass, sprite, from);
        }

        return true;
    }

    private void Reindex(State state, in Pass pass, Handle moved, Box from)
    {
        if (pass.Rule.Effect.Has(Traits.MovesOthers))
        {
            state.MaySearch(state.CountListed(second.Lists), searches: 1, Overrun.RuleSearch, pass.Rule.Index);
            state.Workspace.Crowd.Rebuild(state, second.Lists);
        }
        else if (!moved.IsTile && second.Lists.Contains(moved.Type) && !state[moved].Box.Coincides(from))
        {
            state.Workspace.Crowd.Add(moved, state[moved].Box);
        }
    }

    private Span<Handle> ListContacts(State state, in Pass pass, Handle sprite, bool senses)
    {
        var contacts = state.Workspace.Contacts;
        contacts.Clear();
        var (box, self) = sprite.IsTile ? (state.BoxOf(sprite), -1) : (state[sprite].Box, state[sprite].Id);
        var reach = senses ? Footing.Reach(box) : box;
        foreach (var type in second.Types)
        {
            if (state.World.Layers[type] is { } layer && !(sprite.IsTile && sprite.Type == type))
            {
                foreach (var cell in layer.Under(state, reach))
                {
                    contacts.Add(Handle.OfTile(type, cell));
                }
            }

            var others = state.Members(type);
            if (pass.IsCrowded && !others.IsEmpty)
            {
                state.Workspace.Crowd.Collect(state, type, reach, self, pass.NewestId, contacts);
                continue;
            }

            var probe = reach.Probe;
            for (var index = 0; index < others.Length; index++)
            {
                if (others[index].Box.Overlaps(probe) && others[index].Id != self && others[index].Id <= pass.NewestId)
                {
                    contacts.Add(new Handle(type, index));
                }
            }
        }

        return senses ? Footing.KeepTouching(state, sprite, CollectionsMarshal.AsSpan(contacts)) : CollectionsMarshal.AsSpan(contacts);
    }

    /// <summary>One rule's run over the pair.</summary>
    private readonly record struct Pass(Rule Rule, int NewestId, bool IsCrowded);
}
