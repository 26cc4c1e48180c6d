using k8s.Models;

namespace Seismic.Tests.Deployment;

/// <summary>Kubernetes' rules for connections into a pod, applied to the manifests' policies.</summary>
internal sealed class NetworkPolicies(Manifests manifests)
{
    private readonly List<V1NetworkPolicy> _policies = manifests.All<V1NetworkPolicy>("NetworkPolicy");

    /// <param name="caller">NAMESPACE/APP.</param>
    public bool Allow(string caller, string pod, int port)
    {
        IDictionary<string, string> labels = manifests.Pods[pod].Metadata.Labels;
        List<V1NetworkPolicy> applied = _policies.FindAll(policy => Selects(policy.Spec.PodSelector, labels));
        return applied.Count == 0
            || applied
                .SelectMany(policy => policy.Spec.Ingress ?? [])
                .Where(rule => rule.Ports?.Any(open => open.Port.Value == $"{port}") ?? true)
                .Any(rule => rule.FromProperty?.Any(peer => Admits(peer, caller)) ?? true);
    }

    private static bool Admits(V1NetworkPolicyPeer peer, string caller)
    {
        string[] parts = caller.Split('/');
        var namespaceLabels = new Dictionary<string, string> { ["kubernetes.io/metadata.name"] = parts[0] };
        bool isInNamespace = peer.NamespaceSelector is null
            ? parts[0] == Manifests.Namespace
            : Selects(peer.NamespaceSelector, namespaceLabels);
        return isInNamespace && Selects(peer.PodSelector, new Dictionary<string, string> { ["app"] = parts[1] });
    }

    private static bool Selects(V1LabelSelector selector, IDictionary<string, string> labels)
    {
        IList<V1LabelSelectorRequirement> expressions = selector?.MatchExpressions ?? [];
        Assert.All(expressions, expression => Assert.Equal("In", expression.OperatorProperty));
        return (selector?.MatchLabels?.All(labels.Contains) ?? true)
            && expressions.All(each => labels.TryGetValue(each.Key, out string value) && each.Values.Contains(value));
    }
}
