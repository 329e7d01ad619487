namespace Gvglg.Sdk;

/// <summary>What a sprite is to the player. A sprite has the first of these that fits.</summary>
public enum SpriteRole
{
    /// <summary>A player controls it.</summary>
    Avatar,

    /// <summary>It blocks the avatar and does nothing else with it.</summary>
    Solid,

    /// <summary>It can kill the avatar, or spawns something that can.</summary>
    Harmful,

    /// <summary>It can be destroyed by meeting the avatar.</summary>
    Collectible,

    /// <summary>None of the above.</summary>
    Other,
}
