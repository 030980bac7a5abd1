using Microsoft.CodeAnalysis.Text;

namespace Smc.Generators.Tests.Support;

/// <summary>An additional file in memory.</summary>
internal sealed class TextFile(string path, SourceText? text) : AdditionalText
{
    public TextFile(string path, string text)
        : this(path, SourceText.From(text))
    {
    }

    public override string Path => path;

    public override SourceText? GetText(CancellationToken cancellationToken = default) => text;
}
