namespace Gvglg.Generators.Designing;

/// <summary>A number that rises evenly with a share, such as the difficulty or a throw of the dice.</summary>
/// <param name="From">Its value at 0.</param>
/// <param name="Rise">How much more it is at 1.</param>
internal readonly record struct Ramp(double From, double Rise)
{
    public double At(double share) => From + Rise * share;
}
