using System.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using Matrix = MathNet.Numerics.LinearAlgebra.Matrix<double>;
using Vector = MathNet.Numerics.LinearAlgebra.Vector<double>;

namespace Gvglg.Search.Running;

/// <summary>The normal distribution that CMA-ES samples, and its adaptation by the rank-one and rank-μ updates with the standard rates.</summary>
internal sealed class CmaDistribution
{
    private const int FlatGenerationsAllowed = 10;

    private readonly int dimensions;
    private readonly int populationSize;
    private readonly double firstStepSize;
    private readonly double[] weights;
    private readonly double effectiveParents;
    private readonly double stepPathRate;
    private readonly double stepDamping;
    private readonly double shapePathRate;
    private readonly double rankOneRate;
    private readonly double rankMuRate;
    private readonly double expectedNormalLength;
    private readonly Matrix covariance;

    private Vector mean;
    private double stepSize;
    private Vector stepPath;
    private Vector shapePath;
    private Matrix axes;
    private Vector axisLengths;
    private int generation;
    private int decomposedAt;
    private int flatGenerations;

    public CmaDistribution(double[] start, double stepSize, int populationSize)
    {
        var n = dimensions = start.Length;
        this.populationSize = populationSize;
        this.stepSize = firstStepSize = stepSize;
        double[] raw = [.. Enumerable.Range(1, populationSize / 2).Select(rank => Math.Log((populationSize + 1) / 2.0) - Math.Log(rank))];
        var total = raw.Sum();
        weights = [.. raw.Select(weight => weight / total)];
        var mu = effectiveParents = 1 / weights.Sum(weight => weight * weight);
        stepPathRate = (mu + 2) / (n + mu + 5);
        stepDamping = 1 + 2 * Math.Max(0, Math.Sqrt((mu - 1) / (n + 1)) - 1) + stepPathRate;
        shapePathRate = (4 + mu / n) / (n + 4 + 2 * mu / n);
        rankOneRate = 2 / ((n + 1.3) * (n + 1.3) + mu);
        rankMuRate = Math.Min(1 - rankOneRate, 2 * (mu - 2 + 1 / mu) / ((n + 2.0) * (n + 2) + mu));
        expectedNormalLength = Math.Sqrt(n) * (1 - 1 / (4.0 * n) + 1 / (21.0 * n * n));

        mean = Vector.Build.DenseOfArray(start);
        stepPath = Vector.Build.Dense(n);
        shapePath = Vector.Build.Dense(n);
        covariance = Matrix.Build.DenseIdentity(n);
        axes = Matrix.Build.DenseIdentity(n);
        axisLengths = Vector.Build.Dense(n, 1);
    }

    /// <summary>Whether more generations would be wasted: the spread has vanished or exploded, the matrix is near singular, or all scores stay equal.</summary>
    public bool IsSpent =>
        stepSize * axisLengths.Maximum() / firstStepSize is not (> 1e-11 and < 1e20)
        || axisLengths.Maximum() > 1e7 * axisLengths.Minimum()
        || flatGenerations > FlatGenerationsAllowed;

    public double[][] Sample(Random random)
    {
        var points = new double[populationSize][];
        var normal = new double[dimensions];
        for (var i = 0; i < points.Length; i++)
        {
            Normal.Samples(random, normal, 0, stepSize);
            points[i] = (mean + axes * axisLengths.PointwiseMultiply(Vector.Build.Dense(normal))).AsArray();
        }

        return points;
    }

    /// <summary>Moves and reshapes the distribution towards the better half of <paramref name="ranked"/>, which is best first.</summary>
    public void Update(double[][] ranked, bool isFlat)
    {
        generation++;
        flatGenerations = isFlat ? flatGenerations + 1 : 0;
        Vector[] steps = [.. ranked.Take(weights.Length).Select(point => (Vector.Build.Dense(point) - mean) / stepSize)];
        var meanStep = steps.Select((step, i) => step * weights[i]).Aggregate((sum, step) => sum + step);
        mean += stepSize * meanStep;

        var whitened = axes * axes.TransposeThisAndMultiply(meanStep).PointwiseDivide(axisLengths);
        stepPath = Accumulated(stepPath, whitened, stepPathRate);
        var pathLength = stepPath.L2Norm() / expectedNormalLength;

        // While the step size is still growing fast, the shape path rests, or the covariance would grow in its place.
        var rests = pathLength / Math.Sqrt(1 - Math.Pow(1 - stepPathRate, 2 * generation)) >= 1.4 + 2.0 / (dimensions + 1);
        shapePath = Accumulated(shapePath, rests ? Vector.Build.Dense(dimensions) : meanStep, shapePathRate);
        AdaptCovariance(steps, lostVariance: rests ? shapePathRate * (2 - shapePathRate) : 0);
        stepSize *= Math.Exp(Math.Min(1, stepPathRate / stepDamping * (pathLength - 1)));

        // The decomposition is cubic, and the matrix changes slowly in many dimensions.
        if (generation - decomposedAt >= 1 / ((rankOneRate + rankMuRate) * dimensions * 10))
        {
            var decomposition = covariance.Evd(Symmetricity.Symmetric);
            axes = decomposition.EigenVectors;
            axisLengths = Vector.Build.DenseOfEnumerable(decomposition.EigenValues.Select(AxisLength));
            decomposedAt = generation;
        }
    }

    private static double AxisLength(Complex eigenvalue) => Math.Sqrt(Math.Max(eigenvalue.Real, 1e-30));

    private Vector Accumulated(Vector path, Vector step, double rate) => (1 - rate) * path + Math.Sqrt(rate * (2 - rate) * effectiveParents) * step;

    private void AdaptCovariance(Vector[] steps, double lostVariance)
    {
        var kept = 1 - rankOneRate * (1 - lostVariance) - rankMuRate;
        double[][] plainSteps = [.. steps.Select(step => step.AsArray())];
        for (var row = 0; row < dimensions; row++)
        {
            for (var column = 0; column <= row; column++)
            {
                double rankMu = 0;
                for (var i = 0; i < plainSteps.Length; i++)
                {
                    rankMu += weights[i] * plainSteps[i][row] * plainSteps[i][column];
                }

                covariance[row, column] = covariance[column, row] =
                    kept * covariance[row, column] + rankOneRate * shapePath[row] * shapePath[column] + rankMuRate * rankMu;
            }
        }
    }
}
