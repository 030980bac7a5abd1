using System.Globalization;
using System.Net;
using Smc.Core;

namespace Smc.Tool.Report;

/// <summary>The only ways by which text and numbers enter the page.</summary>
internal static class Html
{
    /// <summary>Text for an element or a quoted attribute.</summary>
    public static string Text(string text) => WebUtility.HtmlEncode(UserText.Printable(text));

    /// <summary>A name, isolated so that a right-to-left one does not reorder the text around it.</summary>
    public static string Name(string name) => $"<bdi>{Text(name)}</bdi>";

    /// <summary>A length for SVG or CSS.</summary>
    public static string Number(double value) => value.ToString("0.###", CultureInfo.InvariantCulture);
}
