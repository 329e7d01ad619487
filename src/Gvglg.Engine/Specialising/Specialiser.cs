using System.Reflection;

namespace Gvglg.Engine;

/// <summary>
/// Rewrites the engine's own code for one <see cref="Plan"/>. All that can be reached from a plan is constant, so its
/// fields become literals, loops over its arrays are unrolled, virtual calls are resolved and dead branches go.
/// It knows nothing of games: what a rule means is written once, in the code that it rewrites.
/// </summary>
/// <param name="constantField">A field that holds <paramref name="constant"/> wherever the new code reads it.</param>
internal sealed class Specialiser(FieldInfo constantField, object constant)
{
    // Some seconds of compiling. A game that needs more stays as it is.
    private const int MostInstructions = 500_000;

    private const BindingFlags Declared =
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private readonly Dictionary<MethodBase, Listing?> listings = [];
    private readonly Dictionary<Situation, Residue?> residues = [];
    private int instructions;

    /// <summary>The override that a virtual call reaches.</summary>
    public static MethodInfo Resolve(MethodInfo method, object receiver)
    {
        var root = method.GetBaseDefinition();
        for (var type = receiver.GetType(); method.IsVirtual && type is not null; type = type.BaseType)
        {
            if (Array.Find(type.GetMethods(Declared), other => other.GetBaseDefinition() == root) is { } found)
            {
                return found;
            }
        }

        return method;
    }

    /// <returns>Null if the method is to be called as it stands.</returns>
    public Residue? Specialise(MethodBase method, Known?[] arguments)
    {
        if (ListingOf(method) is not { } listing)
        {
            return null;
        }

        var situation = new Situation(method, arguments);
        var canLearn = Array.Exists(arguments, argument => argument is not null)
            || listing.Arguments.Contains(constantField.DeclaringType);

        // While it is being translated its entry is null, so a recursive call goes to the original.
        if (canLearn && residues.TryAdd(situation, null))
        {
            residues[situation] = new Translation(this, method, listing, arguments).Run();
        }

        return residues.GetValueOrDefault(situation);
    }

    public object? ConstantIn(FieldInfo field) => field == constantField ? constant : null;

    public void CountInstruction()
    {
        if (++instructions > MostInstructions)
        {
            throw new NotSupportedException("The game is too large to specialise.");
        }
    }

    private Listing? ListingOf(MethodBase method)
    {
        if (!listings.TryGetValue(method, out var listing))
        {
            var suits = method.Module == constantField.Module
                && !method.IsGenericMethod && !method.DeclaringType!.IsGenericType
                && !method.IsDefined(typeof(SeldomRunAttribute))
                && method.GetMethodBody() is { ExceptionHandlingClauses.Count: 0 };
            listings[method] = listing = suits ? new Listing(method) : null;
        }

        return listing;
    }
}

/// <summary>
/// Marks a method that is not worth a copy for each of its uses: specialised code calls it as it stands.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class SeldomRunAttribute : Attribute;
