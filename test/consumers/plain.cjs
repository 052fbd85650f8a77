const { Around, Aspect, EnableAspects } = require('@espalier/aop');
const { Async, EnableAsync } = require('@espalier/async');
const { ApplicationContext, decorate } = require('@espalier/core');

class Signing {
  sign(invocation) {
    return invocation.proceed([`${invocation.args[0]} by an aspect`]);
  }
}
decorate(Signing, 'sign', Around('execution(* Mail.send(..))'));
decorate(Signing, Aspect(), EnableAspects(), EnableAsync());

class Mail {
  send(to) {
    console.log(`mailed to ${to}`);
  }
}
decorate(Mail, 'send', Async());

ApplicationContext.start([Signing, Mail]).then((context) => {
  context.getBean(Mail).send('you');
  console.log('placed');
  return context.close();
});
