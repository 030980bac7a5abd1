using System.Collections.Immutable;

namespace Smc.Generators.Diagnostics;

/// <summary>
/// What is wrong with one declaration. The analyzer reports it, and the generator only asks for the first error.
/// </summary>
internal sealed class Findings(Action<Diagnostic>? report = null)
{
    public const string Unseen =
        "The declaration uses a type or a constant that does not exist, or that another source generator writes. "
        + "No generator sees another's output, so declare it yourself or call Instance.FromFunctions.";

    private string? _firstError;
    private bool _hasCompilerError;

    /// <summary>Why no instance can be generated, or null if one can.</summary>
    public string? Fault => _firstError ?? (_hasCompilerError ? Unseen : null);

    public void Report(
        DiagnosticDescriptor rule, Location location, string message, ImmutableDictionary<string, string?>? properties = null)
    {
        _firstError ??= rule.DefaultSeverity == DiagnosticSeverity.Error ? message : null;
        report?.Invoke(Diagnostic.Create(rule, location, properties, message));
    }

    /// <summary>Records half-typed code, of which the compiler has already told the user.</summary>
    public void NoteCompilerError() => _hasCompilerError = true;
}
