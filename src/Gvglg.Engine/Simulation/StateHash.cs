namespace Gvglg.Engine;

/// <summary>A digest of what can affect the rest of a game, leaving out the tick, the dice and (unless a rule reads it) the score.</summary>
internal static class StateHash
{
    public static ulong Of(State state)
    {
        var hash = (ulong)((state.Now.IsOver ? 2 : 0) + (state.Now.EndsHeld ? 1 : 0));
        for (var index = 0; index < state.Rules.Players; index++)
        {
            ref var player = ref state.Now.Players[index];
            hash = Mix(Mix(hash, (ulong)player.Result), Bits(player.Rotation));
            hash = state.Rules.ScoreMatters ? Mix(hash, (ulong)player.Score) : hash;
        }

        foreach (var word in state.Tiles)
        {
            hash = Mix(hash, word);
        }

        foreach (var counter in state.Counters)
        {
            hash = Mix(hash, (ulong)counter);
        }

        foreach (var alarm in state.Timers.All)
        {
            hash = Mix(hash, Pack(alarm.Due - state.Now.Tick, alarm.Rule));
        }

        // A sum, so that two like sprites that have changed places make the same state.
        foreach (var type in state.Plan.ListedTypes)
        {
            foreach (ref var sprite in state.Members(type.Id))
            {
                hash += Of(state, type, sprite);
            }
        }

        return hash;
    }

    private static ulong Of(State state, SpriteType type, in Sprite sprite)
    {
        // The course follows from the rest, and only an avatar's trail depends on its being the first.
        var flags = sprite.Flags & ~(SpriteFlags.CourseUnknown | SpriteFlags.Drifts | (type.IsAvatar ? SpriteFlags.None : SpriteFlags.Original));
        var hash = Mix(Pack(type.Id | ((int)flags << 16), Math.Min(sprite.Rest + 1, type.Cooldown)) * 0xD6E8FEB86659FD93, sprite.Box.Corner);
        hash = Mix(hash, Pack(sprite.Tally, sprite.Health) + Bits(sprite.Speed));
        hash = Mix(hash, Pack(sprite.TimeToLive, sprite.Phase) + ((ulong)(ushort)sprite.Link << 48) + ((ulong)sprite.Heading << 24));
        if (type.FacingMatters)
        {
            hash = Mix(Mix(hash, Bits(sprite.Facing.X)), Bits(sprite.Facing.Y));
        }

        if (sprite.ExtrasOffset != 0)
        {
            var lasting = state.Extras.Contents(sprite)[state.Rules.Layout.FirstLasting..];
            for (var slot = 0; slot < lasting.Length; slot++)
            {
                hash = lasting[slot] == 0 ? hash : Mix(hash, Pack(slot, lasting[slot]));
            }
        }

        return hash;
    }

    // Adding zero turns -0.0 into 0.0.
    private static ulong Bits(double value) => BitConverter.DoubleToUInt64Bits(value + 0.0);

    private static ulong Pack(int high, int low) => ((ulong)(uint)high << 32) | (uint)low;

    private static ulong Mix(ulong hash, ulong value)
    {
        var high = Math.BigMul(hash ^ value ^ 0xA0761D6478BD642F, 0x9E3779B97F4A7C15, out var low);
        return high ^ low;
    }
}
