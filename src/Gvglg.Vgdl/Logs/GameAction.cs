namespace Gvglg.Sdk;

/// <summary>What a player can do in a tick.</summary>
public enum GameAction : byte
{
    /// <summary>Nothing.</summary>
    Nil,

    /// <summary>Towards the top row.</summary>
    Up,

    /// <summary>Towards the first column.</summary>
    Left,

    /// <summary>Towards the bottom row.</summary>
    Down,

    /// <summary>Towards the last column.</summary>
    Right,

    /// <summary>Fire, strike or jump, as the avatar's class has it.</summary>
    Use,
}

/// <summary>What the players do in one tick.</summary>
/// <param name="First">The first player's action.</param>
/// <param name="Second">The second player's; nil in a game for one.</param>
public readonly record struct Move(GameAction First, GameAction Second = GameAction.Nil);
