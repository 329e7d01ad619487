using System.Runtime.CompilerServices;

namespace Gvglg.Engine;

/// <summary>
/// The commonest rule of all, a plain <c>stepBack</c>. It needs no list of contacts, since the first does all that any could,
/// and it can pass over every sprite that has not moved.
/// </summary>
internal sealed class Barrier(PairRules pair, Side first, Side second, World world) : Collision(pair, first, second, world)
{
    private readonly Rule rule = pair.Rules[0].Rule;
    private readonly SpriteType[] movers = Array.ConvertAll(first.Lists, type => world.Types[type]);
    private readonly bool zoneDecides =
        world.AllAreBlockSized && !world.Rules.Interactions.BitsAreShared && !Array.Exists(second.Tiles, layer => layer.IsMortal);

    public static bool Suits(PairRules pair, Side first, SpriteType[] types) =>
        pair.Rules is [({ Effect: StepBack { StopsAtContact: false }, Pays: false, IsBatch: false }, < 0)]
        && first.Tiles.Length == 0 && !Array.Exists(first.Lists, type => types[type].SensesGround)
        && !Array.Exists(first.Lists, type => types[type].MostCells > Limits.Free);

    // A sprite's next move makes this due again, so it asks for that only to have a pile counted again.
    public override bool Run(State state)
    {
        if (state.Journal is not null)
        {
            return base.Run(state);
        }

        if (IsHeavy(state))
        {
            var isPiled = IndexCrowd(state, rule);
            if (!state.Now.IsOverrun)
            {
                StopInThrong(state);
            }

            return isPiled;
        }

        foreach (var type in movers)
        {
            if (state.Groups[type.Id].Count > 0)
            {
                if (Second.Lists.Length == 0)
                {
                    StopAtTiles(state, type);
                }
                else
                {
                    StopAtAnything(state, type);
                }
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool CanStepBack(in Sprite sprite) => !sprite.Box.Coincides(sprite.Last) && !sprite.Is(SpriteFlags.Killed);

    private void StopAtTiles(State state, SpriteType type)
    {
        var mover = new Mover(state, type);
        foreach (ref var sprite in state.Members(type.Id))
        {
            if (IsNearTiles(state, sprite) && !sprite.Is(SpriteFlags.Killed) && (zoneDecides || IsOnAny(state, Second.Tiles, sprite)))
            {
                mover.Place(ref sprite, sprite.Last);
            }
        }

        mover.Finish();
    }

    private void StopAtAnything(State state, SpriteType type)
    {
        var mover = new Mover(state, type);
        foreach (ref var sprite in state.Members(type.Id))
        {
            if (CanStepBack(sprite) && ((IsNearTiles(state, sprite) && IsOnAny(state, Second.Tiles, sprite)) || IsOnAnother(state, sprite)))
            {
                mover.Place(ref sprite, sprite.Last);
            }
        }

        mover.Finish();
    }

    private void StopInThrong(State state)
    {
        var (crowd, contacts) = (state.Workspace.Crowd, state.Workspace.Contacts);
        foreach (var type in movers)
        {
            var members = state.Members(type.Id);
            for (var index = 0; index < members.Length; index++)
            {
                ref var sprite = ref members[index];
                contacts.Clear();
                foreach (var obstacle in CanStepBack(sprite) ? Second.Lists : [])
                {
                    crowd.Collect(state, obstacle, sprite.Box, sprite.Id, int.MaxValue, contacts);
                }

                if (contacts.Count > 0 || (CanStepBack(sprite) && IsOnAny(state, Second.Tiles, sprite)))
                {
                    state.Place(type, ref sprite, sprite.Last);
                    if (Second.Lists.Contains(type.Id))
                    {
                        crowd.Add(new Handle(type.Id, index), sprite.Box);
                    }
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsOnAnother(State state, in Sprite sprite)
    {
        var (probe, overlaps) = (sprite.Box.Probe, 0);
        foreach (var type in Second.Lists)
        {
            // Counting all, itself included, has no branch to mispredict.
            overlaps -= type == sprite.Type ? 1 : 0;
            foreach (ref var other in state.Members(type))
            {
                overlaps += other.Box.Overlaps(probe) ? 1 : 0;
            }
        }

        return overlaps > 0;
    }
}
