namespace Gvglg.Sdk;

/// <summary>One sprite at one moment. Lengths are in pixels, and Y grows downwards.</summary>
/// <param name="Id">The same for as long as the sprite lives, and never given to another in that game.</param>
/// <param name="Type">See <see cref="StateObservation.TypeName"/>.</param>
/// <param name="Category">What kind of thing it is.</param>
/// <param name="X">Its left edge.</param>
/// <param name="Y">Its top edge.</param>
/// <param name="Width">Its width.</param>
/// <param name="Height">Its height.</param>
/// <param name="FacingX">The horizontal part of its orientation.</param>
/// <param name="FacingY">The vertical part of its orientation.</param>
public readonly record struct Observation(
    int Id, int Type, SpriteCategory Category, int X, int Y, int Width, int Height, double FacingX, double FacingY);

/// <summary>The kinds into which observations are sorted, numbered as in Java GVGAI.</summary>
public enum SpriteCategory { Avatar, Resource, Portal, Npc, Static, FromAvatar, Movable }

/// <summary>How a game stands for one player.</summary>
public enum GameResult { Playing, Win, Loss, Disqualified }
