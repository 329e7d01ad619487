using System.Globalization;
using CsCheck;

namespace Gvglg.Testing;

/// <summary>
/// Runs a property on the same cases every time; CsCheck's own seed fixes only the first.
/// <c>GVGLG_CASES=100</c> runs a hundred times as many.
/// </summary>
internal static class Seeded
{
    public static void Sample<T>(Gen<T> generator, int cases, Action<T> property)
    {
        var scale = int.Parse(Environment.GetEnvironmentVariable("GVGLG_CASES") ?? "1", CultureInfo.InvariantCulture);
        var dice = new PCG(1, 2016);
        for (var i = 0; i < cases * scale; i++)
        {
            var value = generator.Generate(dice, null, out _);
            try
            {
                property(value);
            }
            catch
            {
                TestContext.Out.WriteLine($"Case {i}:\n{Check.Print(value)}");
                throw;
            }
        }
    }
}
