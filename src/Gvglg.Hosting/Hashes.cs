using System.Security.Cryptography;
using System.Text;

namespace Gvglg.Hosting;

/// <summary>SHA-256 in lower-case hexadecimal, as <c>sha256sum</c> prints it.</summary>
public static class Hashes
{
    public static string Of(ReadOnlySpan<byte> bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    /// <summary>Of one text, or of several values that hold no NUL.</summary>
    public static string OfValues(params IEnumerable<object> values) =>
        Of(Encoding.UTF8.GetBytes(string.Join('\0', values.Select(value => FormattableString.Invariant($"{value}")))));
}
