using System.Runtime.InteropServices;
using Gvglg.Sdk;

namespace Gvglg.Evaluation.Depth;

/// <summary>
/// All that a state of one level holds, but for where the avatar stands and faces. A deed changes it.
/// </summary>
internal sealed class Surroundings(GameDescription game, StateObservation start)
{
    private readonly int[] changing =
        [.. game.Sprites.Where(sprite => !sprite.IsAvatar && start.CanChange(sprite.Id)).Select(sprite => sprite.Id)];

    private readonly int[] resources = [.. game.GetResource().Select(sprite => sprite.Id)];
    private readonly List<Observation> sprites = [];

    /// <summary>Every sprite that can move, die or appear, avatars aside. Good until the next call.</summary>
    public ReadOnlySpan<Observation> SpritesIn(StateObservation state)
    {
        sprites.Clear();
        foreach (var type in changing)
        {
            state.GetSprites(type, sprites);
        }

        return CollectionsMarshal.AsSpan(sprites);
    }

    /// <summary>Equal for two states that differ by walking alone, and never 0.</summary>
    public ulong DigestOf(StateObservation state)
    {
        var digest = Mix(-1, state.Avatar.Type, 0);
        foreach (var resource in resources)
        {
            digest += Mix(resource, state.AmountHeld(resource), -1);
        }

        foreach (ref readonly var sprite in SpritesIn(state))
        {
            digest += Mix(sprite.Type, sprite.X, sprite.Y);
        }

        return digest | 1;
    }

    private static ulong Mix(int kind, int one, int other) =>
        SplitMix.Mix(((ulong)(ushort)kind << 48) ^ ((ulong)(uint)one << 24) ^ (uint)other);
}
