using System.Reflection;
using System.Runtime.CompilerServices;

namespace Gvglg.Engine;

/// <summary>What the specialiser knows of a value. Null stands for a value that only the running game knows.</summary>
internal abstract record Known;

/// <summary>An <c>int</c>, or anything narrower. The new code still holds it, so it can be forgotten at will.</summary>
internal sealed record KnownNumber(int Value) : Known;

/// <summary>An object that never changes, or null. The new code fetches it only where it is needed whole.</summary>
internal sealed record KnownObject(object? Value) : Known
{
    public bool Equals(KnownObject? other) => other is not null && ReferenceEquals(Value, other.Value);

    public override int GetHashCode() => RuntimeHelpers.GetHashCode(Value);
}

/// <summary>A struct, or the address of one, with a read-only field that is known.</summary>
/// <param name="Others">Its other known fields.</param>
internal sealed record KnownField(FieldInfo Field, Known Value, KnownField? Others) : Known
{
    public Known? Find(FieldInfo field) => field == Field ? Value : Others?.Find(field);
}

/// <summary>The address of a variable, and what was known of the struct in it.</summary>
internal sealed record KnownAddress(int Slot, KnownField? Fields) : Known;

/// <summary>A method or a place in one, and all that is known there. Each is translated once.</summary>
internal sealed record Situation(object Where, Known?[] Values)
{
    public bool Equals(Situation? other) =>
        other is not null && Where.Equals(other.Where) && Values.SequenceEqual(other.Values);

    public override int GetHashCode() =>
        Values.Aggregate(Where.GetHashCode(), (hash, value) => hash * 31 + (value?.GetHashCode() ?? 0));
}
