using Gvglg.Sdk;

namespace Gvglg.Competition;

internal static class EngineVersion
{
    public static string Current { get; } = typeof(StateObservation).Assembly.GetName().Version!.ToString(3);
}
