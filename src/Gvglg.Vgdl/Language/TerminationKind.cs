namespace Gvglg.Vgdl;

/// <summary>The terminations of <see cref="TerminationTable"/>.</summary>
internal enum TerminationKind : byte
{
    SpriteCounter,
    SpriteCounterMore,
    MultiSpriteCounter,
    MultiSpriteCounterSubTypes,
    StopCounter,
    Timeout,
}
