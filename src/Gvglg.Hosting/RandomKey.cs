using System.Security.Cryptography;

namespace Gvglg.Hosting;

public static class RandomKey
{
    private const int Length = 32;

    /// <summary>128 random bits, fit for an address.</summary>
    public static string New() => RandomNumberGenerator.GetHexString(Length, lowercase: true);

    public static bool IsWellFormed(string? text) => text is { Length: Length } && text.All(char.IsAsciiHexDigit);
}
