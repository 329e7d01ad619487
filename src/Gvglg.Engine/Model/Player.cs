using System.Runtime.CompilerServices;

namespace Gvglg.Engine;

internal enum PlayerResult : byte { Playing, Win, Loss }

/// <summary>What belongs to a player, whichever sprite is their avatar.</summary>
internal struct Player
{
    public Handle Avatar;
    public long Score;

    /// <summary>Where a vehicle's nose points, in radians.</summary>
    public double Rotation;
    public PlayerResult Result;
    public GameAction LastAction;
}

[InlineArray(2)]
internal struct PlayerPair
{
    private Player first;
}
