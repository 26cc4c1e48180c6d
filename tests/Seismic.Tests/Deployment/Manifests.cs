using k8s;
using k8s.Models;
using YamlDotNet.RepresentationModel;

namespace Seismic.Tests.Deployment;

/// <summary>The objects that kustomize makes of the folder k8s.</summary>
internal sealed class Manifests : IDeployment
{
    public const string Namespace = "seismic";

    private readonly string[] _objects;
    private readonly Dictionary<string, string> _secrets;

    private Manifests(string rendered, Dictionary<string, string> secrets)
    {
        _objects = rendered.Split("\n---\n");
        _secrets = secrets;
        Pods = All<V1Deployment>("Deployment").ToDictionary(each => each.Name(), each => each.Spec.Template);
        All<V1StatefulSet>("StatefulSet").ForEach(each => Pods.Add(each.Name(), each.Spec.Template));
    }

    public Dictionary<string, V1PodTemplateSpec> Pods { get; }

    public IEnumerable<Container> Containers =>
        Pods.Select(pod => Describe(pod.Key, pod.Value.Spec.Containers.Single()));

    public static async Task<Manifests> RenderAsync() =>
        new((await Shell.RunAsync("kubectl", ["kustomize", "k8s"])).Succeeded(), await Secrets.MakeAsync("k8s"));

    public List<T> All<T>(string kind) =>
        [.. OfKind(kind).Select(text => KubernetesYaml.Deserialize<T>(text, strict: true))];

    public IDictionary<string, string> ConfigMap(string name) =>
        All<V1ConfigMap>("ConfigMap").Single(map => map.Name() == name).Data;

    /// <summary>The name of the one pod that has these labels.</summary>
    public string PodWith(IDictionary<string, string> labels) =>
        Pods.Single(pod => labels.All(pod.Value.Metadata.Labels.Contains)).Key;

    /// <summary>The settings of KEDA's triggers, by the pod that they scale.</summary>
    public ILookup<string, Dictionary<string, string>> Triggers()
    {
        var stream = new YamlStream();
        stream.Load(new StringReader(string.Join("\n---\n", OfKind("ScaledObject"))));
        var triggers =
            from scaled in stream.Documents
            let spec = scaled.RootNode["spec"]
            from trigger in (YamlSequenceNode)spec["triggers"]
            select (Pod: $"{spec["scaleTargetRef"]["name"]}", Settings: (YamlMappingNode)trigger["metadata"]);
        return triggers.ToLookup(
            trigger => trigger.Pod,
            trigger => trigger.Settings.ToDictionary(each => $"{each.Key}", each => $"{each.Value}")
        );
    }

    public (string Container, int Port) Resolve(string host, int port)
    {
        V1Service service = All<V1Service>("Service")
            .Single(each => host == each.Name() || host == $"{each.Name()}.{Namespace}.svc");
        Assert.Null(service.Spec.Ports.Single(each => each.Port == port).TargetPort);
        return (PodWith(service.Spec.Selector), port);
    }

    private IEnumerable<string> OfKind(string kind) => _objects.Where(text => text.Contains($"\nkind: {kind}\n"));

    private Container Describe(string name, V1Container container)
    {
        var environment = (container.EnvFrom ?? [])
            .SelectMany(source => ConfigMap(source.ConfigMapRef.Name))
            .ToDictionary();
        foreach (V1EnvVar variable in container.Env)
        {
            environment[variable.Name] = variable.Value ?? _secrets[variable.ValueFrom.SecretKeyRef.Key];
        }

        string[] command = [.. container.Command ?? [], .. container.Args ?? []];
        string[] writable = [.. container.VolumeMounts.Select(mount => mount.MountPath)];
        return new Container(name, container.Image.Split(':')[0], command, environment, writable);
    }
}
