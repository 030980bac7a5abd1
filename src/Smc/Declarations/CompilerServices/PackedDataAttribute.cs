using System.ComponentModel;
using System.Reflection;

namespace Smc.CompilerServices;

/// <summary>Holds data that the generator stored, if it is too long for anyone to read. It is for generated code only.</summary>
/// <remarks>
/// An attribute's argument is the cheapest way through the compiler. A UTF-8 literal costs it a node for each byte, and string
/// literals share a limit of 16 MB with all of the program's own.
/// </remarks>
/// <param name="base64">The data.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class PackedDataAttribute(string base64) : Attribute
{
    /// <summary>The data, in Base64.</summary>
    public string Base64 { get; } = base64;

    /// <summary>The data in the attribute of a class.</summary>
    /// <exception cref="ArgumentException">The class lacks the attribute.</exception>
    public static byte[] Of(Type holder) => holder.GetCustomAttribute<PackedDataAttribute>(inherit: false) is { } packed
        ? Convert.FromBase64String(packed.Base64)
        : throw new ArgumentException($"{holder} has lost the attribute that holds its data.", nameof(holder));
}
