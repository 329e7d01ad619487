namespace Gvglg.Vgdl;

/// <summary>The sizes past which a file is refused. All are far above any published game.</summary>
internal static class InputLimits
{
    public const int GameCharacters = 256 * 1024;
    public const int LineCharacters = 2000;
    public const int Nesting = 32;
    public const int SpriteTypes = 512;
    public const int Rules = 4096;
    public const int Repeat = 100;
    public const int Players = 2;
    public const int Counters = 16;
    public const int SquareSize = 1000;
    public const int LevelSide = 2000;
    public const int LevelArea = 250_000;
    public const int SpritesPerTile = 16;
    public const int Diagnostics = 200;
}
