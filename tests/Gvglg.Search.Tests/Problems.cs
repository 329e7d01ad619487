using MathNet.Numerics.Distributions;

namespace Gvglg.Search.Tests;

/// <summary>Problems whose answers are known.</summary>
internal static class Problems
{
    public static Problem<bool[]> OneMax(int length) => new()
    {
        Create = random => [.. Enumerable.Range(0, length).Select(_ => random.Next(2) == 1)],
        Mutate = (bits, random) =>
        {
            bool[] child = [.. bits];
            child[random.Next(length)] ^= true;
            return child;
        },
        Cross = (a, b, random) =>
        {
            var cut = random.Next(length);
            return [.. a[..cut], .. b[cut..]];
        },
        Evaluate = (bits, _) => Ones(bits),
    };

    public static int Ones(IEnumerable<bool> bits) => bits.Count(bit => bit);

    /// <summary>Vectors in the unit cube.</summary>
    public static Problem<double[]> Vectors(int length, Evaluator<double[]> evaluate) => new()
    {
        Create = random => [.. Enumerable.Range(0, length).Select(_ => random.NextDouble())],
        Mutate = (vector, random) => [.. vector.Select(x => random.Next(length) == 0 ? Math.Clamp(Normal.Sample(random, x, 0.1), 0, 1) : x)],
        Cross = (a, b, random) => [.. a.Select((x, i) => random.Next(2) == 0 ? x : b[i])],
        Evaluate = evaluate,
    };

    /// <summary>ZDT1, negated. Its front is f2 = 1 - √f1, which dominates 2/3 of the unit square.</summary>
    public static Problem<double[]> Zdt1() => Vectors(30, (x, _) =>
    {
        var g = 1 + 9 * x.Skip(1).Average();
        return Score.Of(-x[0], -g * (1 - Math.Sqrt(x[0] / g)));
    });

    public static Score Rosenbrock(double[] x, EvaluationContext _) => -x.Zip(x.Skip(1), (a, b) => 100 * Math.Pow(b - a * a, 2) + Math.Pow(1 - a, 2)).Sum();
}
