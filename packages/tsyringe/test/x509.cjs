// Issues and checks a certificate with @peculiar/x509. An override in the workspace gives it the drop-in for tsyringe.
const { container } = require('@espalier/tsyringe');
const x509 = require('@peculiar/x509');

async function main() {
  const algorithm = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' };
  const keys = await crypto.subtle.generateKey(algorithm, false, ['sign', 'verify']);
  const issued = await x509.X509CertificateGenerator.createSelfSigned({
    name: 'CN=pear',
    keys,
    signingAlgorithm: algorithm,
  });
  const parsed = new x509.X509Certificate(issued.toString('pem'));
  console.log(parsed.subject, await parsed.verify(), container.isRegistered(x509.diAlgorithmProvider));
}
main();
