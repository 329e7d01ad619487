namespace Gvglg.Cli;

/// <summary>Terminal styles. Use them only where <see cref="Terminal.OutHasColour"/> or <see cref="Terminal.ErrorHasColour"/> holds.</summary>
internal static class Ansi
{
    public const string Bold = "1";
    public const string Faint = "2";
    public const string Red = "1;31";
    public const string Green = "1;32";
    public const string Yellow = "1;33";

    public static string Styled(this string text, string style, bool hasColour = true) => hasColour ? $"\e[{style}m{text}\e[0m" : text;

    /// <summary>A style from two of the 256 standard colours.</summary>
    public static string Colours(int text, int background) => $"38;5;{text};48;5;{background}";
}
